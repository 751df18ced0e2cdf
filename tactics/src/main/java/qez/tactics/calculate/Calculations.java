package qez.tactics.calculate;

import java.util.List;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.notation.source.DiagnosticException;
import qez.notation.typing.Global;
import qez.notation.typing.Specification;
import qez.notation.typing.TermPrinter;
import qez.rules.logic.Logic;
import qez.rules.obligation.Signature;
import qez.tactics.goal.Goal;
import qez.tactics.query.Definitions;
import qez.tactics.script.Arguments;
import qez.tactics.script.CommandForm;
import qez.tactics.script.Item;
import qez.tactics.script.Language;
import qez.tactics.script.Limits;
import qez.tactics.script.Quote;
import qez.tactics.script.Result;
import qez.tactics.script.Session;

/** The commands {@code pre} and {@code schema}. */
public final class Calculations {
  private static final int WIDTH = 74;

  private Calculations() {}

  public static Language extend(Language language) {
    return language
        .with(
            CommandForm.of(
                "pre OPERATION [as NAME]",
                "Calculates the precondition of an operation, simplifies it given the state and"
                    + " the declarations of the inputs, and proves the equivalence. With a name,"
                    + " that becomes a lemma.",
                "pre AddBirthday",
                (session, arguments) -> run(session, arguments, true)))
        .with(
            CommandForm.of(
                "schema SCHEMA [as NAME]",
                "Shows a schema expression expanded and simplified. The kernel checks the"
                    + " equivalence; with a name, that becomes a lemma.",
                "schema AddBirthday ⨟ FindBirthday",
                (session, arguments) -> run(session, arguments, false)));
  }

  private static Session run(Session session, Arguments arguments, boolean pre) {
    Quote written = arguments.term();
    String name = arguments.accept("as") ? arguments.name() : "";
    arguments.finish();
    if (!name.isEmpty() && session.proof() != null) {
      throw new DiagnosticException(arguments.span(), "no lemma can be added during a proof");
    }
    if (session.items().stream().anyMatch(item -> item.name().equals(name))) {
      throw new DiagnosticException(arguments.span(), name + " is already stated");
    }
    // The user's lemmas are left out, so the answer is the same whichever have been proved yet.
    Specification specification = session.specification();
    Global global = Definitions.lookup(specification, written.span().text());
    Term named = global == null ? null : global.term();
    List<Term> formals = global == null ? List.of() : global.formals();
    Goal scope =
        Goal.of(
            session.library().context(specification, List.of(), n -> null), formals, Terms.TRUE);
    Term schema = named != null ? named : written.expression(scope);
    if (!schema.type().isSchema()) {
      throw new DiagnosticException(written.span(), "this is not a schema");
    }
    Calculator calculator = new Calculator(scope, Limits.command());
    Theorem theorem = pre ? calculator.precondition(schema) : calculator.flat(schema);
    Term statement = theorem.conclusion();
    Item.Kind kind = pre ? Item.Kind.PRECONDITION : Item.Kind.CONJECTURE;
    Item item =
        new Item(name, kind, arguments.span(), specification, formals, statement, List.of());
    Result result = Result.of(item, theorem, "calculation");
    if (!result.isProved()) {
      throw new DiagnosticException(arguments.span(), String.valueOf(result.detail()));
    }
    TermPrinter printer = specification.printer().withWidth(WIDTH);
    Session told =
        session.say(pre ? indent(printer.print(statement)) : box(printer, schema, statement));
    return name.isEmpty()
        ? told
        : told.withItems(List.of(item)).withResults(List.of(result)).say(name + " is proved");
  }

  /** A declaration for each component, and then a line for each conjunct. */
  private static String box(TermPrinter printer, Term schema, Term statement) {
    List<Term> components = Signature.of(schema);
    Term same = components.isEmpty() ? statement : statement.open(components).get(2);
    List<Term> declarations = Logic.operands(Op.AND, same.arg(1).arg(0));
    StringBuilder out = new StringBuilder();
    for (Term component : components) {
      Term set =
          declarations.stream()
              .filter(p -> p.op() == Op.MEMBER && p.arg(0).equals(component))
              .map(p -> p.arg(1))
              .findFirst()
              .orElse(Terms.universe(component.type()));
      out.append(indent(printer.print(component) + " : " + printer.print(set))).append('\n');
    }
    out.append("where");
    for (Term conjunct : Logic.operands(Op.AND, same.arg(1).arg(1))) {
      out.append('\n').append(indent(printer.print(conjunct)));
    }
    return out.toString();
  }

  private static String indent(String text) {
    return "  " + text.replace("\n", "\n  ");
  }
}

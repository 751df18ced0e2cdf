package qez.notation.sum;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import qez.kernel.Term;
import qez.notation.source.Diagnostic;
import qez.notation.source.Span;
import qez.notation.tree.Name;
import qez.notation.tree.Paragraph;
import qez.notation.tree.Phrase;
import qez.notation.typing.Checked;

/** Translates the declarations of one module that are paragraphs in Z, and finds its machine. */
final class Paragraphs {
  private static final String STATE = "state";
  private static final String INIT = "init";

  private final Output out;
  private final Translator translator;
  private final Scope scope;
  private final List<Modules.Operation> operations = new ArrayList<>();
  private Modules.@Nullable Operation init;
  private Modules.@Nullable Machine stated;
  private boolean faulty;

  Paragraphs(Output out, Translator translator, Scope scope) {
    this.out = out;
    this.translator = translator;
    this.scope = scope;
  }

  void add(Member member) {
    Span span = member.span();
    if (member instanceof Member.GivenSets sets) {
      add(new Paragraph.GivenSets(span, declare(sets.names())));
    } else if (member instanceof Member.Abbreviation abbreviation) {
      Name name = abbreviation.name();
      Phrase body = translator.value(abbreviation.body(), place(name, List.of()));
      Modules.Site site = add(new Paragraph.Abbreviation(span, declare(name), List.of(), body));
      note(name, false, new Modules.Operation(own(name).text(), own(name).text(), site, null));
    } else if (member instanceof Member.Axiom axiom) {
      axiom(axiom);
    } else if (member instanceof Member.Schema schema) {
      schema(schema);
    } else if (member instanceof Member.FreeType type) {
      freeType(type);
    } else if (member instanceof Member.Machine machine) {
      machine(machine);
    } else if (member instanceof Member.Theorem theorem && out.copying == null) {
      Phrase claim =
          translator.predicate(theorem.claim(), place(theorem.name(), theorem.formals()));
      add(
          new Paragraph.Conjecture(
              span, own(theorem.name()), List.of(), theorem.formals(), claim, false));
    } else if (member instanceof Member.Broken broken && broken.kind() == Member.Kind.VALUE) {
      add(new Paragraph.Broken(span, Paragraph.Kind.OTHER, null, declare(broken.names())));
    } else if (member instanceof Member.Broken broken && !broken.names().isEmpty()) {
      add(
          new Paragraph.Broken(
              span, Paragraph.Kind.CONJECTURE, own(broken.names().get(0)), List.of()));
    }
  }

  /** In a copy, only what is assumed has obligations that do not follow from the original's. */
  private Modules.Site add(Paragraph paragraph) {
    Modules.Site site =
        out.add(
            paragraph,
            out.copying == null
                || paragraph instanceof Paragraph.AxiomBox
                || paragraph instanceof Paragraph.Constraint
                || paragraph instanceof Paragraph.FreeTypes);
    faulty |= site.paragraph() instanceof Checked.Failed failed && !failed.conjecture();
    return site;
  }

  private Place place(Name paragraph, List<Name> formals) {
    return Place.of(scope, scope.own(paragraph.text()), formals);
  }

  private Name own(Name name) {
    return new Name(name.span(), scope.own(name.text()));
  }

  Name declare(Name name) {
    scope.declare(name.text());
    return own(name);
  }

  private List<Name> declare(List<Name> names) {
    return names.stream().map(this::declare).toList();
  }

  private void axiom(Member.Axiom axiom) {
    Syntax.Text text = axiom.text();
    List<Name> names = text.declarations().stream().flatMap(each -> each.names().stream()).toList();
    Place place = place(names.isEmpty() ? Name.of("axiom") : names.get(0), axiom.formals());
    Syntax predicate = text.predicate();
    if (!names.isEmpty()) {
      Texts.Entered entered = translator.texts.enter(text, Texts.Role.AXIOM, place);
      add(
          new Paragraph.AxiomBox(
              axiom.span(), axiom.formals(), translator.texts.complete(entered, text)));
      declare(names);
    } else if (predicate != null) {
      add(
          new Paragraph.Constraint(
              axiom.span(), axiom.formals(), translator.predicate(predicate, place)));
    }
  }

  private void schema(Member.Schema schema) {
    Name name = schema.name();
    List<Syntax.Variables> declarations = new ArrayList<>();
    if (scope.global(STATE) != null && (schema.operation() || name.text().equals(INIT))) {
      for (String state : name.text().equals(INIT) ? List.of("state'") : List.of(STATE, "state'")) {
        Syntax included = PhraseParser.word(new Name(name.span(), state));
        declarations.add(new Syntax.Variables(name.span(), List.of(), included));
      }
    }
    declarations.addAll(schema.text().declarations());
    Syntax predicate = schema.text().predicate();
    Syntax.Text text = new Syntax.Text(schema.text().span(), declarations, predicate);
    Texts.Entered entered =
        translator.texts.enter(text, Texts.Role.SCHEMA, place(name, schema.formals()));
    Modules.Site site =
        add(
            new Paragraph.SchemaBox(
                schema.span(),
                own(name),
                schema.formals(),
                translator.texts.complete(entered, text)));
    String z = declare(name).text();
    out.modules.components.put(z, entered.variables());
    boolean failed = site.paragraph() instanceof Checked.Failed;
    Modules.Precondition pre =
        failed || predicate == null ? null : precondition(predicate, entered.place());
    note(name, schema.operation(), new Modules.Operation(z, z, site, pre));
  }

  private void note(Name name, boolean operation, Modules.Operation schema) {
    Term term = out.term(schema.name());
    if (term == null
        || !term.type().isSchema()
        || schema.site().paragraph() instanceof Checked.Failed) {
      return;
    }
    out.modules.schemas.put(schema.name(), schema);
    if (name.text().equals(INIT)) {
      init = schema;
    } else if (operation) {
      operations.add(schema);
    } else if (name.text().equals(STATE) && (init != null || !operations.isEmpty())) {
      out.report(
          Diagnostic.error(name.span(), "the state must come before `init` and the operations"));
    }
  }

  private Modules.@Nullable Precondition precondition(Syntax predicate, Place place) {
    List<Syntax> marked = new ArrayList<>();
    marks(predicate, marked);
    if (marked.isEmpty()) {
      return null;
    }
    if (marked.size() > 1) {
      out.report(Diagnostic.error(marked.get(1).span(), "a schema has at most one `pre`"));
    }
    Span span = marked.get(0).span();
    Term term = out.predicate(translator.predicate(marked.get(0), place), place);
    for (Term variable : term == null ? List.<Term>of() : term.freeVariables()) {
      if (variable.name().endsWith("'") || variable.name().endsWith("!")) {
        out.report(
            Diagnostic.error(span, "a precondition cannot use " + variable.name())
                .withHint("it is about the state before and the inputs"));
        return null;
      }
    }
    return term == null ? null : new Modules.Precondition(span, term);
  }

  private static void marks(Syntax predicate, List<Syntax> marked) {
    if (predicate.is("pre")) {
      marked.add(predicate);
    } else if (predicate.is("and")) {
      ((Syntax.Operation) predicate).operands().forEach(operand -> marks(operand, marked));
    }
  }

  private void freeType(Member.FreeType type) {
    Name name = declare(type.name());
    List<Paragraph.Branch> branches = new ArrayList<>();
    for (Member.Branch branch : type.branches()) {
      Syntax domain = branch.domain();
      Phrase set = domain == null ? null : translator.value(domain, place(type.name(), List.of()));
      branches.add(new Paragraph.Branch(own(branch.name()), set));
    }
    type.branches().forEach(branch -> declare(branch.name()));
    Span span = type.span();
    add(new Paragraph.FreeTypes(span, List.of(new Paragraph.FreeType(span, name, branches))));
    if (type.ordered()) {
      order(type, branches.stream().map(branch -> Trees.name(span, branch.name().text())).toList());
    }
  }

  /** The module {@code E_enum}, whose {@code succ} is chosen by the type of its argument. */
  private void order(Member.FreeType type, List<Phrase> constants) {
    Span span = type.span();
    List<Phrase> pos = new ArrayList<>();
    List<Phrase> val = new ArrayList<>();
    List<Phrase> succ = new ArrayList<>();
    for (int i = 0; i < constants.size(); i++) {
      pos.add(new Phrase.Tuple(span, List.of(constants.get(i), Trees.number(span, i))));
      val.add(new Phrase.Tuple(span, List.of(Trees.number(span, i), constants.get(i))));
      if (i > 0) {
        succ.add(new Phrase.Tuple(span, constants.subList(i - 1, i + 1)));
      }
    }
    Name name = new Name(span, type.name() + "_enum");
    Scope operators = new Scope(Member.Module.empty(name), scope);
    out.qualifier(operators.path);
    Phrase set = Trees.name(span, scope.own(type.name().text()));
    Phrase none = Trees.name(span, "∅", new Phrase.Product(span, List.of(set, set)));
    define(operators, "pos", new Phrase.SetDisplay(span, pos));
    define(operators, "val", new Phrase.SetDisplay(span, val));
    define(operators, "succ", succ.isEmpty() ? none : new Phrase.SetDisplay(span, succ));
    scope.declare(name.text(), operators);
    scope.open(operators, List.of(Name.of("pos"), Name.of("val")));
    Term given = out.term(scope.own(type.name().text()));
    if (given != null && given.type().isSet()) {
      out.modules.enumerations.put(given.type().element(), operators.path);
    }
  }

  private void define(Scope module, String name, Phrase value) {
    module.declare(name);
    Span span = value.span();
    out.add(
        new Paragraph.Abbreviation(span, new Name(span, module.own(name)), List.of(), value),
        false);
  }

  /** The obligations of a machine that is stated stand at the statement, which names its state. */
  private void machine(Member.Machine machine) {
    Span span = machine.span();
    Place place = Place.of(scope, scope.path, List.of());
    List<Modules.Operation> schemas = new ArrayList<>();
    for (Name name : machine.schemas()) {
      Names.Meaning meaning = Names.find(name.text(), place);
      Modules.Operation schema = meaning == null ? null : out.modules.schemas.get(meaning.name());
      if (meaning == null) {
        translator.names.undeclared(name, place);
      } else if (schema != null && schema.site().paragraph().formals().isEmpty()) {
        schemas.add(schema);
      } else if (out.term(Objects.requireNonNullElse(meaning.global(), "")) != null) {
        out.report(
            Diagnostic.error(
                name.span(), name + " is not the name of a schema without parameters"));
      }
    }
    if (schemas.size() == machine.schemas().size()) {
      String state = schemas.get(0).name();
      Name name = declare(new Name(span, "state_machine"));
      Modules.Site site =
          add(new Paragraph.Abbreviation(span, name, List.of(), Trees.name(span, state)));
      schemas.replaceAll(
          schema -> new Modules.Operation(schema.name(), title(schema), site, schema.stated()));
      stated =
          new Modules.Machine(
              state,
              schemas.get(1),
              schemas.subList(2, schemas.size()),
              out.copying != null,
              faulty);
    }
  }

  /** An imported schema may have obligations in its own module too. */
  private String title(Modules.Operation schema) {
    String name = schema.name();
    return name.startsWith(scope.path + ".") ? name : scope.path + "." + name;
  }

  /** Notes the module's state machine, if it has one. */
  void finish() {
    if (stated != null) {
      out.modules.machines.put(scope.path, stated);
    } else if (init != null || !operations.isEmpty()) {
      out.modules.machines.put(
          scope.path,
          new Modules.Machine(scope.global(STATE), init, operations, out.copying != null, faulty));
    }
  }
}

package qez.toolkit.sum;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import qez.kernel.Constant;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Theorem;
import qez.notation.source.Source;
import qez.notation.source.SourceFiles;
import qez.notation.source.Span;
import qez.notation.sum.Modules;
import qez.notation.typing.Specification;
import qez.rules.logic.Equation;
import qez.rules.logic.Logic;
import qez.tactics.goal.Context;
import qez.tactics.lemma.Lemma;
import qez.tactics.lemma.Lemmas;
import qez.tactics.script.Engine;
import qez.tactics.script.Item;
import qez.tactics.script.Library;
import qez.tactics.script.Limits;
import qez.tactics.script.Proof;
import qez.tactics.script.Result;
import qez.tactics.script.Script;

/**
 * The laws of Sum's toolkit. Each is proved by its script in {@code math.qez} when it is first
 * used.
 */
final class Laws {
  private static final String EXPONENT = "math.exp";
  private static final int MAX_UNFOLDED = 256;

  private Laws() {}

  /** x ** n = x * x ** (n − 1), for a small numeral n. */
  static @Nullable Equation power(Term term, Lemmas lemmas, Function<Term, Equation> normalizer) {
    if (term.op() != Op.APPLY
        || term.arg(0).op() != Op.CONSTANT
        || !term.arg(0).name().equals(EXPONENT)
        || term.arg(1).op() != Op.TUPLE) {
      return null;
    }
    List<Term> operands = term.arg(1).args();
    Term n = operands.get(1);
    Lemma step = lemmas.find("math.exp_step");
    if (step == null
        || n.op() != Op.NUMBER
        || n.number().signum() <= 0
        || n.number().compareTo(BigInteger.valueOf(MAX_UNFOLDED)) > 0) {
      return null;
    }
    List<Term> law = step.statement().open(operands);
    return Equation.of(
        term,
        law.get(2).arg(1),
        () -> Steps.use(step.theorem(), operands, Logic.fromTrue(Rules.meaning(law.get(1)))));
  }

  /** The definitions that automation knows by their laws. */
  static List<Constant> opaque(Specification scope) {
    return Stream.of("math.loop", "math.powers", EXPONENT)
        .map(name -> Machines.global(name, scope).constant())
        .toList();
  }

  static Lemma lemma(Modules.Law law, Modules modules, Engine engine) {
    Item item = Item.of(law.statement());
    return Library.lemma(
        item, () -> law.theorem(() -> prove(item, earlier(law, modules, engine), engine)));
  }

  private static List<Lemma> earlier(Modules.Law law, Modules modules, Engine engine) {
    List<Modules.Law> laws = modules.laws();
    return laws.subList(0, laws.indexOf(law)).stream()
        .map(each -> lemma(each, modules, engine))
        .toList();
  }

  private static Theorem prove(Item item, List<Lemma> earlier, Engine engine) {
    Context context = engine.start().library().context(item.scope(), earlier, name -> null);
    List<Span> commands = Script.commands(script());
    int at = commands.stream().map(Span::text).toList().indexOf("prove " + item.name()) + 1;
    int end = Script.proofEnd(commands, at) - 1;
    Proof proof = Proof.of(item, context);
    for (Span step : commands.subList(at, end)) {
      proof = proof.run(step, engine.language(), Limits.command());
    }
    Result result = proof.finish(commands.get(end));
    return Objects.requireNonNull(result.theorem(), result.detail());
  }

  private static Source script() {
    try (InputStream in = Objects.requireNonNull(Laws.class.getResourceAsStream("math.qez"))) {
      return SourceFiles.decode("math.qez", in.readAllBytes());
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}

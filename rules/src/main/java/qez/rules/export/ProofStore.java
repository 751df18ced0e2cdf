package qez.rules.export;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import qez.kernel.Assumption;
import qez.kernel.Constant;
import qez.kernel.Derivation.Rule;
import qez.kernel.Refusal;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Theorem;
import qez.kernel.Theory;
import qez.kernel.Type;

/**
 * Keeps found proofs between runs, so that an edit elsewhere in a document costs no new search.
 *
 * <p>A proof is kept under its statement, as primitive inferences that cite constants, given sets,
 * facts and lemmas by name. It is never believed: it is made again by the kernel in the theory of
 * the day, and if that fails for any reason there is simply no stored proof. Threads and processes
 * may share a store.
 */
public final class ProofStore {
  /** The theorems that a proof may cite. */
  public interface Lemmas {
    @Nullable Theorem named(String name);

    /** The name of a lemma that states what this theorem does, if there is one. */
    @Nullable String nameOf(Theorem theorem);
  }

  /** Keeps nothing. */
  public static final ProofStore NONE = new ProofStore(null);

  private static final String HEADER = "qez-store 1";
  private static final long CAPACITY = 64L << 20;

  private final @Nullable Shelf shelf;

  ProofStore(@Nullable Shelf shelf) {
    this.shelf = shelf;
  }

  /** A store in this directory, which is made when it is first needed. */
  public static ProofStore in(Path directory) {
    return new ProofStore(new Shelf(directory, CAPACITY));
  }

  /** The store under the user's cache directory; {@link #NONE} if the environment names none. */
  public static ProofStore inCache(Map<String, String> environment) {
    for (String variable : List.of("XDG_CACHE_HOME", "LOCALAPPDATA", "HOME")) {
      Path base = absolute(environment.getOrDefault(variable, ""));
      if (base != null) {
        Path cache = variable.equals("HOME") ? base.resolve(".cache") : base;
        return in(cache.resolve("qez").resolve("proofs"));
      }
    }
    return NONE;
  }

  private static @Nullable Path absolute(String name) {
    try {
      Path path = Path.of(name);
      return path.isAbsolute() ? path : null;
    } catch (InvalidPathException invalid) {
      return null;
    }
  }

  /** The statement as a theorem of the theory that rests on nothing unproved, or null. */
  public @Nullable Theorem replay(Theory theory, Term statement, Lemmas lemmas) {
    List<String> lines = shelf == null ? List.of() : shelf.read(key(statement));
    if (lines.isEmpty() || !lines.get(0).equals(HEADER)) {
      return null;
    }
    try {
      Replay replay = new Replay(theory, lemmas);
      for (String line : lines.subList(1, lines.size())) {
        replay.read(line);
      }
      // This compares the conclusion with the statement, and takes its spelling of bound names.
      Theorem theorem = Rules.iffE(Rules.refl(statement), replay.result());
      return isProved(theorem, theory) ? theorem : null;
    } catch (Refusal | IllegalArgumentException | IndexOutOfBoundsException staleOrDamaged) {
      return null;
    }
  }

  /** Keeps the theorem's proof if it can: it must be whole, of fair size, and cite only names. */
  public void keep(Theory theory, Theorem theorem, Lemmas lemmas) {
    if (shelf != null && isProved(theorem, theory)) {
      String text = text(new Names(theory), theorem, lemmas, shelf.largest());
      if (text != null) {
        shelf.write(key(theorem.conclusion()), text);
      }
    }
  }

  private static @Nullable String text(Names names, Theorem theorem, Lemmas lemmas, long limit) {
    StringBuilder text = new StringBuilder(HEADER).append('\n');
    try {
      new Citing(names, lemmas, text, limit).step(theorem);
      return text.toString();
    } catch (Unfit unfit) {
      return null;
    }
  }

  private static boolean isProved(Theorem theorem, Theory theory) {
    for (Assumption assumption : theorem.restsOn()) {
      if (assumption.kind() == Assumption.Kind.UNPROVED) {
        return false;
      }
    }
    return theorem.hypotheses().isEmpty() && theorem.holdsIn(theory);
  }

  private static String key(Term statement) {
    return HexFormat.of().toHexDigits(statement.fingerprint());
  }

  /** The proof cannot be kept. */
  private static final class Unfit extends RuntimeException {
    private static final long serialVersionUID = 1L;

    static void unless(boolean fit) {
      if (!fit) {
        throw new Unfit();
      }
    }
  }

  /** Cites by name whatever the theory or the lemmas hold. */
  private static final class Citing extends ProofWriter {
    private final Names names;
    private final Lemmas lemmas;

    Citing(Names names, Lemmas lemmas, StringBuilder text, long limit) {
      super(line -> Unfit.unless(text.append(line).append('\n').length() <= limit));
      this.names = names;
      this.lemmas = lemmas;
    }

    @Override
    Line givenLine(Type given) {
      return cite("type GIVEN", given.name(), names.givens(given.name()).indexOf(given));
    }

    @Override
    Line constantLine(Constant constant) {
      int namesakes = names.constants(constant.name()).indexOf(constant);
      return cite("use CONSTANT", constant.name(), namesakes);
    }

    private static Line cite(String keywords, String name, int laterNamesakes) {
      Unfit.unless(laterNamesakes >= 0);
      return new Line(keywords).word(laterNamesakes).name(name);
    }

    @Override
    @Nullable Line leafLine(Theorem theorem) {
      Rule rule = theorem.derivation().rule();
      List<Term> statement = List.of(theorem.conclusion());
      if (rule == Rule.FACT) {
        return withTerms(new Line("step FACT").name(Names.label(theorem)), statement);
      }
      String name = theorem.hypotheses().isEmpty() ? lemmas.nameOf(theorem) : null;
      if (name != null) {
        return withTerms(new Line("step LEMMA").name(name), statement);
      }
      Unfit.unless(rule != Rule.SNAPSHOT && rule != Rule.FORGOTTEN);
      return null;
    }
  }
}

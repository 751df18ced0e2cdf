package qez.rules.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import qez.kernel.Constant;
import qez.kernel.FreeType;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.kernel.Theory;
import qez.kernel.Type;

/** Writes a theory, statements and their proofs for the second checker (docs/export.md). */
public final class ProofExport {
  /** A theorem to export. Its hypotheses, if it has any, become antecedents. */
  public record Claim(String name, Theorem theorem) {}

  private ProofExport() {}

  /** Replaces the file with the theory's paragraphs and the claims' proofs. */
  public static void write(Path file, Theory theory, List<Claim> claims) throws IOException {
    try (OutputStream out = Files.newOutputStream(file)) {
      write(out, theory, claims);
    }
  }

  /** The same to a stream, which is flushed and left open. */
  public static void write(OutputStream stream, Theory theory, List<Claim> claims)
      throws IOException {
    MessageDigest digest = sha256();
    OutputStream out = new BufferedOutputStream(new DigestOutputStream(stream, digest), 1 << 16);
    try {
      writeLine(out, "qez-proofs 1");
      Exporter exporter = new Exporter(line -> writeLine(out, line));
      exporter.theory(theory);
      claims.forEach(exporter::claim);
      out.flush();
      writeLine(stream, "end " + HexFormat.of().formatHex(digest.digest()));
      stream.flush();
    } catch (UncheckedIOException failure) {
      throw failure.getCause();
    }
  }

  private static void writeLine(OutputStream out, String line) {
    try {
      out.write((line + "\n").getBytes(UTF_8));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException missing) {
      throw new IllegalStateException("every Java has SHA-256", missing);
    }
  }

  /** Declares everything that the proofs use, so that the file stands alone. */
  private static final class Exporter extends ProofWriter {
    private final Set<Theory> written = new HashSet<>();
    private final Map<Theory, Integer> assumptions = new HashMap<>();

    Exporter(Consumer<String> out) {
      super(out);
    }

    void claim(Claim claim) {
      Theorem closed = claim.theorem();
      for (Term hypothesis : claim.theorem().hypotheses()) {
        closed = Rules.impI(hypothesis, closed);
      }
      theory(closed.theory());
      Line line = new Line("theorem").name(claim.name()).reference('p', step(closed));
      emit(withTerms(line, List.of(closed.conclusion())));
    }

    void theory(Theory theory) {
      Deque<Theory> paragraphs = new ArrayDeque<>();
      for (Theory at = theory; at != null && written.add(at); at = at.parent()) {
        paragraphs.push(at);
      }
      paragraphs.forEach(this::paragraph);
    }

    private void paragraph(Theory paragraph) {
      paragraph.givens().forEach(this::type);
      paragraph.constants().forEach(this::constant);
      if (paragraph.kind() == Theory.Kind.BOX) {
        Line line = new Line("box").name(paragraph.name());
        withTerms(line, paragraph.facts().values().stream().map(Theorem::conclusion).toList());
        emit(withTerms(line, paragraph.formals()));
        assumptions.put(paragraph, assumptions.size());
      } else if (paragraph.kind() == Theory.Kind.FREE_TYPES) {
        Line line = new Line("freetypes").name(paragraph.name());
        paragraph.freeTypeGroup().forEach(type -> addFreeType(line, type));
        emit(line);
        Names.indexes(paragraph).forEach(this::introduce);
        assumptions.put(paragraph, assumptions.size());
      }
    }

    private void addFreeType(Line line, FreeType type) {
      line.reference('t', type(type.type())).word(type.branches().size());
      for (FreeType.Branch branch : type.branches()) {
        line.reference('c', constant(branch.constant()));
        Term domain = branch.domain();
        withTerms(line, domain == null ? List.of() : List.of(domain));
      }
    }

    @Override
    Line givenLine(Type given) {
      return new Line("type").word(given.kind()).name(given.name());
    }

    @Override
    Line constantLine(Constant constant) {
      Term body = constant.body();
      Line line =
          body == null
              ? new Line("declare").name(constant.name()).reference('t', type(constant.type()))
              : withTerms(new Line("define").name(constant.name()), List.of(body));
      return withTerms(line, constant.formals());
    }

    @Override
    @Nullable Line leafLine(Theorem theorem) {
      return switch (theorem.derivation().rule()) {
        case FACT -> {
          int paragraph = assumptions.getOrDefault(theorem.theory(), -1);
          Line line = new Line("step FACT").reference('a', paragraph);
          yield withTerms(line, List.of(theorem.conclusion()));
        }
        case SNAPSHOT -> unchecked("SNAPSHOT", "toolkit law", theorem.conclusion());
        case UNPROVED ->
            unchecked("UNPROVED", theorem.restsOn().get(0).name(), theorem.conclusion());
        case FORGOTTEN -> forgotten(theorem);
        default -> null;
      };
    }

    private Line unchecked(String rule, String name, Term statement) {
      return withTerms(new Line("step").word(rule).name(name), List.of(statement));
    }

    /** An unproved implication, from which the hypotheses are taken off again. */
    private Line forgotten(Theorem theorem) {
      List<Term> hypotheses = theorem.hypotheses();
      Term statement = theorem.conclusion();
      for (int i = hypotheses.size() - 1; i >= 0; i--) {
        statement = Terms.implies(hypotheses.get(i), statement);
      }
      Line line = unchecked("UNPROVED", "(a proof that was not kept)", statement);
      for (Term hypothesis : hypotheses) {
        int assumed = step(withTerms(new Line("step ASSUME"), List.of(hypothesis)));
        line = new Line("step IMP_E").reference('p', step(line)).reference('p', assumed);
      }
      return line;
    }
  }
}

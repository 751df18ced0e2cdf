package qez.toolkit.snapshot;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import qez.kernel.Assumption;
import qez.kernel.Constant;
import qez.kernel.Term;
import qez.kernel.Theorem;
import qez.kernel.Theory;
import qez.notation.markup.Vocabulary;
import qez.notation.typing.Specification;
import qez.tactics.auto.Cues;
import qez.tactics.lemma.Lemma;
import qez.tactics.lemma.Mark;

/**
 * The toolkit's operators, its definitions and the statements of its laws, as bytes. The
 * definitions are made again by the kernel. The laws come back as theorems that rest on {@link
 * Assumption#SNAPSHOT}, and are not decoded until they are wanted.
 */
public final class Snapshot {
  /** The snapshot's name among the resources of {@code qez.toolkit}. */
  public static final String RESOURCE = "toolkit.snapshot";

  private final Specification specification;
  private final byte[] bytes;
  private final int lawsAt;

  private Snapshot(Specification specification, byte[] bytes, int lawsAt) {
    this.specification = specification;
    this.bytes = bytes;
    this.lawsAt = lawsAt;
  }

  /** The abbreviations of a theory, oldest first. It must have no other paragraphs. */
  public static List<Constant> definitions(Theory theory) {
    List<Constant> constants = new ArrayList<>();
    for (Theory at = theory; at != null && at.kind() != Theory.Kind.BASE; at = at.parent()) {
      if (at.kind() != Theory.Kind.ABBREVIATION) {
        throw new IllegalArgumentException("the toolkit's " + at.name() + " is no abbreviation");
      }
      constants.addAll(at.constants());
    }
    Collections.reverse(constants);
    return constants;
  }

  /** The bytes of a library whose paragraphs are abbreviations, and of its laws. */
  public static byte[] write(Specification library, List<Lemma> laws, Cues cues) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream data = new DataOutputStream(bytes)) {
      library.vocabulary().write(data);
      writeDefinitions(new TermOutput(data), definitions(library.theory()));
      TermOutput out = new TermOutput(data);
      out.number(laws.size());
      for (Lemma law : laws) {
        writeLaw(out, law);
        List<List<String>> needs = cues.byLaw().getOrDefault(law.name(), List.of());
        out.number(needs.size());
        for (List<String> constants : needs) {
          out.strings(constants);
        }
      }
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return bytes.toByteArray();
  }

  private static void writeDefinitions(TermOutput out, List<Constant> constants)
      throws IOException {
    Set<String> names = new HashSet<>();
    out.number(constants.size());
    for (Constant constant : constants) {
      if (!names.add(constant.name())
          || Specification.primitive().lookup(constant.name()) != null) {
        throw new IllegalArgumentException("the toolkit defines " + constant + " twice");
      }
      out.string(constant.name());
      out.terms(constant.formals());
      out.term(Objects.requireNonNull(constant.body()));
    }
  }

  private static void writeLaw(TermOutput out, Lemma law) throws IOException {
    out.string(law.name());
    int marks = 0;
    for (Mark mark : law.marks()) {
      marks |= 1 << mark.ordinal();
    }
    out.number(marks);
    List<Assumption> axioms = law.theorem().restsOn();
    out.number(axioms.contains(Assumption.INTEGERS) ? 1 : 0);
    out.number(axioms.contains(Assumption.CHOICE) ? 1 : 0);
    out.terms(law.formals());
    out.term(law.statement());
  }

  /** Reads the operators and the definitions, and keeps the bytes for {@link #laws}. */
  public static Snapshot read(byte[] bytes) throws IOException {
    DataInputStream data = new DataInputStream(new ByteArrayInputStream(bytes));
    Specification library = Specification.primitive().withVocabulary(Vocabulary.read(data));
    TermInput in = new TermInput(data);
    for (int left = in.number(); left > 0; left--) {
      library = library.withLibraryDefinition(in.string(), in.terms(library), in.term(library));
    }
    return new Snapshot(library, bytes, bytes.length - data.available());
  }

  public Specification specification() {
    return specification;
  }

  /** The laws in their order, and their cues. */
  public record Laws(List<Lemma> all, Cues cues) {}

  /** Decodes the laws. */
  public Laws laws() throws IOException {
    TermInput in =
        new TermInput(new DataInputStream(new ByteArrayInputStream(bytes, lawsAt, bytes.length)));
    List<Lemma> laws = new ArrayList<>();
    Map<String, List<List<String>>> cues = new HashMap<>();
    for (int left = in.number(); left > 0; left--) {
      Lemma law = readLaw(in);
      List<List<String>> needs = new ArrayList<>();
      for (int more = in.number(); more > 0; more--) {
        needs.add(in.strings());
      }
      laws.add(law);
      cues.put(law.name(), needs);
    }
    return new Laws(laws, new Cues(cues));
  }

  private Lemma readLaw(TermInput in) throws IOException {
    String name = in.string();
    int bits = in.number();
    Set<Mark> marks = EnumSet.noneOf(Mark.class);
    for (Mark mark : Mark.values()) {
      if ((bits & (1 << mark.ordinal())) != 0) {
        marks.add(mark);
      }
    }
    List<Assumption> axioms = new ArrayList<>(2);
    for (Assumption axiom : List.of(Assumption.INTEGERS, Assumption.CHOICE)) {
      if (in.number() != 0) {
        axioms.add(axiom);
      }
    }
    List<Term> formals = in.terms(specification);
    Theorem theorem = specification.theory().snapshot(in.term(specification), axioms);
    return new Lemma(name, theorem, formals, marks);
  }
}

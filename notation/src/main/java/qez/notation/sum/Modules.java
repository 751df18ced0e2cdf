package qez.notation.sum;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import qez.kernel.Term;
import qez.kernel.Theorem;
import qez.kernel.Type;
import qez.notation.source.Span;
import qez.notation.typing.Checked;
import qez.notation.typing.Specification;

/**
 * What a specification's Sum modules say beyond their paragraphs of Z. It is kept as a note of the
 * specification; each reading fills in a copy of its own.
 */
public final class Modules {
  /** A paragraph at whose place something is to be proved, and the specification after it. */
  public record Site(Checked paragraph, Specification scope) {
    public boolean isAt(Checked other) {
      return paragraph.after() == other.after() && paragraph.name().equals(other.name());
    }
  }

  /**
   * A schema by its name in Z, with the predicate that {@code pre} marks in it.
   *
   * @param title how the names of its obligations begin
   */
  public record Operation(String name, String title, Site site, @Nullable Precondition stated) {}

  /** A predicate on the variables of an operation. */
  public record Precondition(Span span, Term predicate) {}

  /**
   * A module's state machine. The obligations of a copy follow from those of its original.
   *
   * @param state the name in Z of the state, which a module with only operations does not have
   * @param faulty whether the module has an error, so that the machine may be incomplete
   */
  public record Machine(
      @Nullable String state,
      @Nullable Operation init,
      List<Operation> operations,
      boolean copy,
      boolean faulty) {}

  /**
   * A copy of a module, whose paragraphs end at {@code scope}.
   *
   * @param parameters the name of the box that declares the original's parameters
   */
  public record Instance(
      String original,
      String path,
      Map<String, String> renames,
      @Nullable String parameters,
      Specification scope) {
    /** What the copy calls a name; one that is not the original's stays as it is. */
    public String rename(String name) {
      return name.startsWith(original + ".")
          ? path + "." + Scope.renamed(name.substring(original.length() + 1), renames)
          : name;
    }

    /** The name in the original of which this is the copy; null if it is not the copy's. */
    public @Nullable String origin(String name) {
      if (!name.startsWith(path + ".")) {
        return null;
      }
      Map<String, String> inverse = new HashMap<>();
      renames.forEach((old, fresh) -> inverse.put(fresh, old));
      return original + "." + Scope.renamed(name.substring(path.length() + 1), inverse);
    }
  }

  /** That the actual parameters of a copy lie in their sets and meet the constraints. */
  public record Constraint(String name, Span span, Site site, Term predicate) {}

  /**
   * A {@code while} statement: a set of tuples of the variables that it only reads, those that it
   * changes, and their values after. Its guard and its body are the schemas whose names end in
   * {@link #GUARD} and {@link #BODY}.
   *
   * @param changed how many variables it changes
   */
  public record Loop(String name, int changed, Site site) {}

  /** A law of Sum's toolkit, which keeps its theorem once that has been wanted. */
  public static final class Law {
    private final Checked.Conjecture statement;
    private @Nullable Theorem theorem;

    Law(Checked.Conjecture statement) {
      this.statement = statement;
    }

    public Checked.Conjecture statement() {
      return statement;
    }

    public synchronized Theorem theorem(Supplier<Theorem> proof) {
      if (theorem == null) {
        theorem = proof.get();
      }
      return theorem;
    }
  }

  /** What follows a set parameter's name in the name of the type of its members. */
  public static final String TYPE = ".type";

  /** What follows a copy's name in the name of its {@link Constraint}. */
  public static final String PARAMETERS = ".parameters";

  public static final String GUARD = ".guard";
  public static final String BODY = ".body";

  /** The modules that are not inside another. */
  final Map<String, Scope> library = new LinkedHashMap<>();

  final Set<Path> files = new HashSet<>();

  /** For each enumerated type, the path of its operators. */
  final Map<Type, String> enumerations = new HashMap<>();

  /** The components of each schema box, in the order of their declarations. */
  final Map<String, List<String>> components = new HashMap<>();

  final Map<String, Operation> schemas = new HashMap<>();
  final Map<String, Machine> machines = new LinkedHashMap<>();
  final List<Instance> instances = new ArrayList<>();
  final List<Constraint> constraints = new ArrayList<>();
  final List<Loop> loops = new ArrayList<>();
  final List<Law> laws = new ArrayList<>();

  Modules(@Nullable Modules earlier) {
    if (earlier != null) {
      library.putAll(earlier.library);
      files.addAll(earlier.files);
      enumerations.putAll(earlier.enumerations);
      components.putAll(earlier.components);
      schemas.putAll(earlier.schemas);
      machines.putAll(earlier.machines);
      instances.addAll(earlier.instances);
      constraints.addAll(earlier.constraints);
      loops.addAll(earlier.loops);
      laws.addAll(earlier.laws);
    }
  }

  /** Null unless some Sum has been read. */
  public static @Nullable Modules of(Specification specification) {
    return specification.note(Modules.class);
  }

  /** The state machines, by the paths of their modules. */
  public Map<String, Machine> machines() {
    return new LinkedHashMap<>(machines);
  }

  /** The copies, each after those that it contains. */
  public List<Instance> instances() {
    return List.copyOf(instances);
  }

  public List<Constraint> constraints() {
    return List.copyOf(constraints);
  }

  public List<Loop> loops() {
    return List.copyOf(loops);
  }

  public List<Law> laws() {
    return List.copyOf(laws);
  }
}

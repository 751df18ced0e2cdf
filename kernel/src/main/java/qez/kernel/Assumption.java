package qez.kernel;

/** Something that a theorem rests on. Two are the same only if they are one object. */
public final class Assumption {
  /** Where an assumption comes from. */
  public enum Kind {
    /** Built into the kernel. */
    AXIOM,
    /** A box, constraint or free type of the specification. */
    PARAGRAPH,
    /** A statement that was proved in an earlier run, and only loaded in this one. */
    SNAPSHOT,
    /** A claim that nobody has proved. */
    UNPROVED
  }

  public static final Assumption INTEGERS = new Assumption(Kind.AXIOM, "integers");
  public static final Assumption CHOICE = new Assumption(Kind.AXIOM, "choice");
  public static final Assumption SNAPSHOT = new Assumption(Kind.SNAPSHOT, "toolkit snapshot");

  private final Kind kind;
  private final String name;

  Assumption(Kind kind, String name) {
    this.kind = kind;
    this.name = name;
  }

  public Kind kind() {
    return kind;
  }

  public String name() {
    return name;
  }

  @Override
  public String toString() {
    return name;
  }
}

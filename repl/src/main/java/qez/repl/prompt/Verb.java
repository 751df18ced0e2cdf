package qez.repl.prompt;

import org.jspecify.annotations.Nullable;
import qez.tactics.script.Help;

/** The commands that only the prompt has. Their words are the source of help and of the manual. */
enum Verb {
  LOAD(
      Group.FILES,
      "load FILE...",
      "Reads files into the specification, and replays the script beside each.",
      "load birthday-book.tex"),
  RELOAD(
      Group.FILES,
      "reload",
      "Reads the files and scripts again, then replays your unsaved work and the proof under way.",
      "reload"),
  SAVE(
      Group.FILES,
      "save [FILE.qez]",
      "Writes finished proofs and added paragraphs to the script beside the specification, and"
          + " checks that they replay. With a name, it writes a new script that stands alone.",
      "save"),
  QUIT(Group.FILES, "quit", "Leaves, as Ctrl-D does. It warns first of unsaved work.", "quit"),
  LIST(
      Group.ITEMS,
      "list [WORD...]",
      "Lists conjectures and obligations with their status. Each word is a status, a kind or a"
          + " part of a name.",
      "list open domain"),
  CHECK(
      Group.ITEMS,
      "check [WORD...]",
      "Tries to prove or refute what has no script, as `qez check` does. The words choose items as"
          + " for `list`.",
      "check conjecture"),
  RESUME(
      Group.ITEMS,
      "resume NAME",
      "Replays the script of an item up to the step that fails, its first `sorry` or its `qed`,"
          + " and leaves the proof open there.",
      "resume InitExists"),
  CONTINUE(
      Group.ITEMS,
      "continue",
      "Runs the steps that come after the one at which `resume` stopped.",
      "continue"),
  GOAL(Group.PROOF, "goal [N]", "Shows the current goal, or goal N.", "goal"),
  GOALS(Group.PROOF, "goals", "Lists what each open goal asks; `next N` moves to one.", "goals"),
  TREE(Group.PROOF, "tree", "Shows the steps so far as a tree, with the open goals.", "tree"),
  HINT(
      Group.PROOF,
      "hint",
      "Tries the likely tactics, and prints those that close or advance the goal, ready to paste.",
      "hint"),
  UNDO(Group.PROOF, "undo [N]", "Takes back the last N commands that changed anything.", "undo 2"),
  REDO(Group.PROOF, "redo [N]", "Does again what `undo` took back.", "redo"),
  TYPE(Group.QUESTIONS, "type TERM", "Shows the type of a term.", "type {1 ↦ ⟨2⟩}"),
  SHOW(
      Group.QUESTIONS,
      "show NAME",
      "Shows a definition, a law, or a conjecture or obligation with what is known of it.",
      "show ⊕"),
  RESTS(
      Group.QUESTIONS,
      "rests NAME",
      "Lists the axioms, paragraphs and unproved claims that a theorem rests on.",
      "rests InitExists"),
  FIND(
      Group.QUESTIONS,
      "find [QUERY, ...]",
      "Finds the lemmas that meet every query. A query is a pattern with `_` for any term, or"
          + " words from a lemma's name or statement. Alone, it finds those that apply to the goal.",
      "find dom (_ ⊕ _)"),
  HELP(
      Group.OTHER,
      "help [TOPIC]",
      "Lists everything, or explains a command, a tactic or a rule. The topics `keys` and"
          + " `symbols` are about typing.",
      "help cases"),
  DISPLAY(
      Group.OTHER,
      "display ascii|unicode",
      "Chooses how Z is shown. Input may always be in Unicode, ASCII or LaTeX.",
      "display ascii");

  /** The headings of the manual. */
  enum Group {
    FILES("Files"),
    ITEMS("Conjectures and obligations"),
    PROOF("In a proof"),
    QUESTIONS("Questions"),
    OTHER("The prompt itself");

    final String title;

    Group(String title) {
      this.title = title;
    }
  }

  final Group group;
  private final String usage;
  private final String summary;
  private final String example;

  Verb(Group group, String usage, String summary, String example) {
    this.group = group;
    this.usage = usage;
    this.summary = summary;
    this.example = example;
  }

  Help help() {
    return Help.of(usage, summary, example);
  }

  static @Nullable Verb named(String word) {
    for (Verb verb : values()) {
      if (verb.help().name().equals(word)) {
        return verb;
      }
    }
    return word.equals("exit") ? QUIT : word.equals("?") ? HELP : null;
  }
}

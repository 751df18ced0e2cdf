package qez.repl.command;

import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** Reads options with picocli, and answers --help and --version. */
final class OptionParser {
  private OptionParser() {}

  @Command(
      name = "qez",
      description = "A proof assistant for the Z notation.",
      customSynopsis = {"qez COMMAND [OPTION...] FILE...", "       qez [FILE...]"},
      footer = {
        "",
        "Several files are one specification. 'qez COMMAND --help' lists the options.",
        "Exit status: 0 if all is proved, 1 if not, 2 for an error in the input or call."
      })
  @SuppressWarnings("UnusedVariable") // picocli reads the fields
  private static final class Top {
    @Option(
        names = {"-h", "--help"},
        usageHelp = true,
        scope = ScopeType.INHERIT,
        description = "Show this help.")
    boolean help;

    @Option(
        names = {"-V", "--version"},
        versionHelp = true,
        description = "Show the version.")
    boolean version;
  }

  static CommandLine commandLine() {
    return new CommandLine(new Top())
        .addSubcommand(new Typecheck(List.of(), false))
        .addSubcommand(new Check(List.of(), false))
        .addSubcommand(new Convert())
        .addSubcommand(new Verify())
        .addSubcommand(new Repl(List.of()))
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setOverwrittenOptionsAllowed(true)
        .setUsageHelpLongOptionsMaxWidth(24)
        .setExpandAtFiles(false);
  }

  static Subcommand parse(List<String> args) {
    CommandLine top = commandLine();
    if (args.get(0).equals("help")) {
      return print(
          top.getSubcommands()
              .getOrDefault(args.get(args.size() - 1), top)
              .getUsageMessage(Ansi.OFF));
    }
    try {
      ParseResult parsed = top.parseArgs(args.toArray(new String[0]));
      ParseResult chosen = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
      if (parsed.isVersionHelpRequested()) {
        String version = OptionParser.class.getPackage().getImplementationVersion();
        return print("qez " + Objects.requireNonNullElse(version, "(unpackaged)") + "\n");
      }
      if (parsed.isUsageHelpRequested() || chosen.isUsageHelpRequested()) {
        return print(chosen.commandSpec().commandLine().getUsageMessage(Ansi.OFF));
      }
      return (Subcommand) chosen.commandSpec().userObject();
    } catch (ParameterException e) {
      throw new CallException(e.getMessage() + "\n  hint: " + advice(e));
    }
  }

  private static String advice(ParameterException failure) {
    if (failure instanceof UnmatchedArgumentException unmatched
        && !unmatched.getSuggestions().isEmpty()) {
      return "did you mean " + String.join(" or ", unmatched.getSuggestions()) + "?";
    }
    return failure.getCommandLine().getCommandSpec().qualifiedName() + " --help lists the options";
  }

  private static Subcommand print(String text) {
    return surroundings -> {
      surroundings.out().line(text.replace("\r", "").stripTrailing());
      return 0;
    };
  }
}

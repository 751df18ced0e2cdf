package qez.repl.command;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import qez.kernel.Theorem;
import qez.repl.files.WholeFile;
import qez.rules.export.ProofExport;
import qez.tactics.check.Report;
import qez.tactics.script.Result;

/** Writes the proofs of a check for the second checker. */
final class Export {
  private static final String HEADER = "qez-proofs";

  private final Path file;

  /** Refuses any file but an earlier export, since a forgotten OUT would cost a specification. */
  Export(Path file) {
    this.file = file;
    if (Files.isRegularFile(file)) {
      try (InputStream in = Files.newInputStream(file)) {
        String start = new String(in.readNBytes(HEADER.length()), StandardCharsets.UTF_8);
        if (!HEADER.startsWith(start)) {
          throw new CallException(
              file
                  + " is not an export, so it is not overwritten\n"
                  + "  hint: the file to write comes just after --export");
        }
      } catch (IOException e) {
        throw failure(e);
      }
    }
  }

  void write(Report report) {
    List<ProofExport.Claim> claims = new ArrayList<>();
    for (Result result : report.results()) {
      Theorem theorem = result.theorem();
      if (theorem != null) {
        claims.add(new ProofExport.Claim(result.name(), theorem));
      }
    }
    try {
      ProofExport.write(file, report.session().specification().theory(), claims);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private CallException failure(IOException cause) {
    return new CallException("cannot write " + file + ": " + WholeFile.reason(cause));
  }
}

/** The trusted kernel: the only code that can make a theorem. */
module qez.kernel {
  requires static org.jspecify;

  exports qez.kernel;
}

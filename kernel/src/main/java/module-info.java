/** The trusted kernel: the only code that can make a theorem. */
module qez.kernel {
  requires static transitive org.jspecify;

  exports qez.kernel;
}

package qez.verifier;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A term's form with the data that goes with it. The number is 0 where the form has none. */
record Label(
    Form form, BigInteger number, @Nullable Global global, List<String> names, List<Sort> sorts) {

  Label(Form form, int number, List<String> names, List<Sort> sorts) {
    this(form, BigInteger.valueOf(number), null, names, sorts);
  }

  int index() {
    Fault.check(number.signum() >= 0 && number.bitLength() < 32, "an index is out of range");
    return number.intValue();
  }

  Global constant() {
    if (global == null) {
      throw new Fault("a constant is needed");
    }
    return global;
  }
}

package qez.verifier;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files with a right checksum whose last line is wrong. */
class WrongProofTest {
  private static final String PRELUDE =
      """
      int = type INTEGER; str = type STRING; pred = type PREDICATE; X = type VARIABLE "X"
      PX = type POWER $X; G = type GIVEN "G"; G2 = type GIVEN "G"
      true = term TRUE; false = term FALSE; one = term NUMBER 1; text = term STRING "a"
      P = term VARIABLE "P" $pred; Q = term VARIABLE "Q" $pred; formal = term VARIABLE "X" $PX
      x = term VARIABLE "x" $int; y = term VARIABLE "y" $int; b0 = term BOUND $int
      b1 = term BOUND 1 $int; x1 = term EQUAL $x $one; b01 = term EQUAL $b0 $one
      b0y = term EQUAL $b0 $y; b0b1 = term EQUAL $b0 $b1
      all = term FORALL "x" $int $true $true $b01; some = term EXISTS "x" $int $true $true $b01
      allY = term FORALL "x" $int $true $true $b0y; someY = term EXISTS "x" $int $true $true $b0y
      allEq = term FORALL "x" "y" $int $int $true $true $b0b1
      S = term SCHEMA "x" $int $true $true $true; T = term SCHEMA "x" $str $true $true $true
      PQ = term IMPLIES $P $Q; PorQ = term OR $P $Q
      p = step ASSUME $P; q = step ASSUME $Q; pq = step ASSUME $PQ; t = step TRUE_I
      hx = step ASSUME $x1; hsome = step ASSUME $some; hall = step ASSUME $all
      rx = step REFL $x; ry = step REFL $y; rt = step REFL $true; r1 = step REFL $one
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          theorem "a" $t $false | another statement
          theorem "a" $p $P | has a hypothesis
          s = step IMP_I $p $Q; e = term IMPLIES $Q $P; theorem "a" $s $e | has a hypothesis
          s = step CUT $q $p; theorem "a" $s $P | has a hypothesis
          o = step UNPROVED "o" $PorQ; s = step OR_E $o $p $p; theorem "a" $s $P | has a hypothesis
          s = step IFF_I $q $p; e = term IFF $P $Q; theorem "a" $s $e | has a hypothesis
          s = step EXISTS_E $hsome $t $x; theorem "a" $s $true | has a hypothesis
          f = step ASSUME $false; s = step NOT_E $f $P; theorem "a" $s $P | has a hypothesis
          s = step INSTANTIATE $p $P $Q; theorem "a" $s $Q | has a hypothesis
          step ASSUME $one | a predicate is needed
          step ASSUME $b01 | has no binder
          step UNPROVED "a" $b01 | has no binder
          step FALSE_E $t $P | not the one needed
          step AND_ER $pq | AND is needed
          step AND_EL $pq | AND is needed
          step OR_E $pq $t $t | OR is needed
          o = step ASSUME $PorQ; step OR_E $o $p $q | not the one needed
          step IMP_E $pq $q | not the one needed
          step IFF_E $pq $p | IFF is needed
          step NOT_I $p $P | not the one needed
          step NOT_E $t $P | not the one needed
          step ABSURD $p $q | not the one needed
          step ALL_I $hx $all $x | x is not fresh
          step ALL_I $ry $allY $y | y is not fresh
          step ALL_I $rx $allEq $x $x | is repeated
          step ALL_I $r1 $all $one | VARIABLE is needed
          step ALL_I $t $all $x | not the one needed
          step ALL_I $hx $some $x | FORALL is needed
          step ALL_E $hsome $x | FORALL is needed
          step ALL_E $hall $text | do not suit
          step ALL_E $hall $b0 | has no binder
          step EXISTS_I $hx $some $y | not the one needed
          step EXISTS_E $hsome $hx $x | x is not fresh
          h = step ASSUME $someY; step EXISTS_E $h $t $y | y is not fresh
          h = step ASSUME $allY; s = step CUT $h $t; step EXISTS_E $hsome $s $y | y is not fresh
          step SYMM $pq | EQUAL is needed
          step TRANS $rx $ry | not the one needed
          step CONGRUENCE $ry $r1 $x1 | not the one needed
          step CONGRUENCE $rt $rt $rt $all | its own rule
          s = step REFL $x1; u = step CUT $hx $s; step BINDER_CONGRUENCE $rt $rt $u $all $x | fresh
          step BINDER_CONGRUENCE $rt $rt $rt $x1 | a binder is needed
          step INSTANTIATE $t $x $text | wrong type
          step INSTANTIATE $t $one $x | VARIABLE is needed
          step INSTANTIATE $t $x $b0 | has no binder
          step INSTANTIATE $t $G $int | a type variable is needed
          step INSTANTIATE $t $X $pred | a value is needed
          step MEANING $x1 | does not unfold
          e = term IF $P $x $y; step MEANING $e | does not unfold
          e = term LET "x" $int $b01 $false $b0; step MEANING $e | does not unfold
          d = term EQUAL $b0 $b0; e = term LET "x" $int $d $true $b0; step MEANING $e | no binder
          d = term EQUAL $y $one; e = term LET "x" $int $d $true $b0; step MEANING $e | not unfold
          d = term TUPLE $one $one; f = term CONSTANT c2; e = term MEMBER $d $f; step MEANING $e | unfold
          step DESCRIPTION $x1 | does not unfold
          step AXIOM "FALSE" | no axiom
          a = box "a" $true; step FACT $a $false | no such fact
          box "a" $x1 | a variable is free
          box "a" $one | a predicate is needed
          define "c" $x | a variable is free
          define "c" $b0 | has no binder
          define "c" $true | not a predicate
          e = term UNIVERSE $X; define "c" $e | a type variable is free
          e = term MU "x" $X $true $true $one; define "c" $e | a type variable is free
          define "c" $x $x | not distinct generic
          define "c" $one $formal $formal | not distinct generic
          declare "c" $PX | a type variable is free
          c = declare "c" $int $formal; term CONSTANT $c | number of generic actuals
          c = define "c" $one; freetypes "G" $G 1 $c | an abbreviation
          c = declare "c" $G; freetypes "G" $G $G 1 1 $c $c | defined twice
          term EQUAL $one $text | do not agree
          term EQUAL $P $P | a value is needed
          a = term GIVEN $G; b = term GIVEN $G2; term EQUAL $a $b | do not agree
          term GIVEN $X | not a given type
          term FORALL "x" $str $true $true $b01 | two types
          term FORALL "x" $pred $true $true $true | a value is needed
          term FORALL $int $true $true $b01 | wrong number of names
          term SCHEMA_AND $S $T | do not agree
          term SCHEMA_EXISTS "x" $str $true $true $S | do not agree
          term SCHEMA "x" "x" $int $int $true $true $true | is repeated
          term HIDE "y" $S | not a component
          e = term DECORATE "'" $S; term COMPOSE $e $T | ill-typed link
          term BINDING "y" "x" $x $y | malformed
          term NOT $P $P | number of arguments
          term TRUE 1 | malformed
          term BOUND 99999999999 $int | out of range
          term ORACLE | ORACLE is unknown
          step ORACLE $false | no such rule
          step SYMM p9999 | no earlier line
          step SYMM p-1 | a number is malformed
          step SYMM | is missing
          step TRUE_I $t | too many
          term STRING "a | no closing quote
          term STRING "\\n" | escape is malformed
          believe $false | no known kind
          """)
  void theLastLineIsRejected(String lines, String reason) {
    String text = PRELUDE + lines;
    int last = text.split("[;\n]").length + 1;
    assertThatThrownBy(() -> Verifier.verify("f", Exports.written(text)))
        .isInstanceOf(Rejection.class)
        .hasMessageStartingWith("f:" + last + ": ")
        .hasMessageContaining(reason);
  }
}

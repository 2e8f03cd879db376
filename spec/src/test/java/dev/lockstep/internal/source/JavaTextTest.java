package dev.lockstep.internal.source;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.internal.element.Literals;
import org.junit.jupiter.api.Test;

class JavaTextTest {
  @Test
  void aVariableIsReplacedInCodeAlone() {
    assertThat(
            JavaText.substitute(
                "f(size, \"a size\", '\"', size, m.size(), size(), M::size, sizes) // size",
                "size",
                "$1"))
        .isEqualTo("f($1, \"a size\", '\"', $1, m.size(), size(), M::size, sizes) // size");
  }

  @Test
  void aClassIsReplacedInACallOfItsConstructorToo() {
    assertThat(JavaText.substitute("new a.B(a.B.EMPTY, x.a.B, a.Bc)", "a.B", "B"))
        .isEqualTo("new B(B.EMPTY, x.a.B, a.Bc)");
  }

  @Test
  void anEscapedQuoteOrBackslashEndsNoLiteral() {
    String java = "f(" + Literals.source("\" x \\") + ", x, \"\"\"\n \" x\"\"\")";

    assertThat(JavaText.code(java)).isEqualTo("f(\"\", x, \"\")");
  }

  @Test
  void aLiteralOfAnyLengthIsRead() {
    assertThat(JavaText.code(Literals.source("a\"".repeat(100_000)))).isEqualTo("\"\"");
  }

  @Test
  void onlyAChoiceGetsParenthesesInACast() {
    assertThat(JavaText.cast("T", "a?b:c")).isEqualTo("(T) (a?b:c)");
    assertThat(JavaText.cast("T", "f(\"a ? b\")")).isEqualTo("(T) f(\"a ? b\")");
    assertThat(JavaText.cast("T", "(Map<?, ? extends K>) m"))
        .isEqualTo("(T) (Map<?, ? extends K>) m");
  }
}

package symbolc.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
  /** The expected texts are what Python 3 prints. */
  @ParameterizedTest
  @CsvSource({
    "2e23, 2e+23",
    "1e23, 1e+23",
    "0x1p-44, 5.684341886080802e-14",
    "4.9e-324, 5e-324",
    "1.7976931348623157e308, 1.7976931348623157e+308",
    "9999999999999998, 9999999999999998.0",
    "1e16, 1e+16",
    "0.0001, 0.0001",
    "0.00001234, 1.234e-05",
    "-0.0, -0.0",
    "-Infinity, -inf",
    "NaN, nan",
    "123456.789, 123456.789"
  })
  void printsDoublesAsPythonDoes(String value, String text) {
    assertThat(NumberText.format(Double.parseDouble(value))).isEqualTo(text);
  }

  @Test
  void aQuotientIsTheNearestDouble() {
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      boolean small = i % 2 == 0;
      BigInteger a = new BigInteger(1 + random.nextInt(small ? 63 : 1200), random);
      BigInteger b = new BigInteger(1 + random.nextInt(small ? 63 : 1200), random).setBit(0);
      // 1,200 digits tell apart a tie and anything that is only near one.
      BigDecimal exact = new BigDecimal(a).divide(new BigDecimal(b), new MathContext(1200));
      double expected = Double.parseDouble(exact.toString());

      assertThat(Quotients.of(a, b)).as("%s / %s", a, b).isEqualTo(expected);
      if (small) {
        assertThat(Quotients.of(a.longValue(), -b.longValue())).isEqualTo(-expected);
      }
    }
  }

  @Test
  void theModuloOfDoublesHasTheDivisorsSign() {
    assertThat(Numbers.modulo(-7.5, 2)).isEqualTo(0.5);
    assertThat(Numbers.modulo(7, -2)).isEqualTo(-1.0);
    assertThat(NumberText.format(Numbers.modulo(4, -2))).isEqualTo("-0.0");
    assertThat(Numbers.modulo(-1, Double.POSITIVE_INFINITY)).isInfinite();
    assertThat(Numbers.modulo(0x1p63, 10)).isEqualTo(8.0);
  }

  @Test
  void parsesLongIntegersByHalves() {
    BigInteger value = new BigInteger(20_000, new Random(2));
    assertThat(NumberText.parseDigits("00" + value)).isEqualTo(value);
  }
}

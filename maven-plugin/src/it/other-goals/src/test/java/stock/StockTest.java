package stock;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class StockTest {
  @Test
  void anAbsentKeyIsStored() {
    Stock<String, Integer> stock = new Stock<>();
    stock.putIfAbsent("nails", 1);
    assertEquals(1, stock.get("nails"));
  }
}

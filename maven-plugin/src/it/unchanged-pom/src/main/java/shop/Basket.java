package shop;

import org.apache.commons.collections4.list.TreeList;

/** Has a superclass from a dependency, and only its package can name it. */
class Basket<E> extends TreeList<E> {
  Basket() {
    if (Boolean.getBoolean("shop.closed")) {
      throw new IllegalStateException("the shop is closed");
    }
  }

  @Override
  public int lastIndexOf(Object element) {
    return indexOf(element);
  }
}

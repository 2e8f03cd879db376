package base;

public interface Counted {
  int size();
}

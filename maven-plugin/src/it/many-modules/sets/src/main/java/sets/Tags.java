package sets;

import base.Counted;
import java.util.HashSet;

public class Tags<E> extends HashSet<E> implements Counted {}

package lists;

import base.Counted;
import java.util.ArrayList;

public class Row<E> extends ArrayList<E> implements Counted {}

package com.example.library;

import com.example.till.Seen;
import java.util.List;
import org.typedcontracts.Contracted;
import org.typedcontracts.Ensures;
import org.typedcontracts.Requires;

@Contracted(imports = Seen.class)
public interface Books extends Shelf<Book> {
  @Requires({"Seen.clause(\"query.pre\")", "copies >= 0"})
  @Ensures({"Seen.clause(\"query.post\")", "!result.isEmpty()"})
  List<Book> findByCopiesGreaterThan(int copies);

  @Requires("Seen.clause(\"default.pre\")")
  default List<Book> inStock() {
    return findByCopiesGreaterThan(0);
  }
}

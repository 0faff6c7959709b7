package com.example.library;

import com.example.till.Seen;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import org.typedcontracts.Contracted;
import org.typedcontracts.Invariant;
import org.typedcontracts.Requires;
import org.typedcontracts.SkipInvariants;

@Entity
@Contracted(imports = Seen.class)
@Invariant({"!title.isEmpty()", "copies >= 0"})
public class Book {
  @Id private String title = "";
  private int copies;

  @SkipInvariants
  protected Book() {}

  public Book(String title, int copies) {
    this.title = title;
    this.copies = copies;
  }

  public int copies() {
    return copies;
  }

  @Requires({"Seen.clause(\"add.pre\")", "count != 0"})
  public void add(int count) {
    copies += count;
  }
}

package com.example.library;

import jakarta.persistence.EntityManager;
import org.springframework.context.annotation.Lazy;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.typedcontracts.Contracted;
import org.typedcontracts.Ensures;

@Service
@Contracted
public class Desk {
  private final Books books;
  private final EntityManager entities;

  public Desk(@Lazy Books books, EntityManager entities) {
    this.books = books;
    this.entities = entities;
  }

  public Books lazyBooks() {
    return books;
  }

  @Transactional
  @Ensures("result <= 10")
  public int restock(String title, int count) {
    Book lazy = entities.getReference(Book.class, title);
    lazy.add(count);
    entities.flush();
    return lazy.copies();
  }
}

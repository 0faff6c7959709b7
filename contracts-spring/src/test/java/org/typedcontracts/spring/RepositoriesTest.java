package org.typedcontracts.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import com.example.library.Book;
import com.example.library.Books;
import com.example.library.Desk;
import com.example.library.Library;
import com.example.library.Shelf;
import com.example.till.Seen;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.data.repository.CrudRepository;
import org.testng.annotations.AfterClass;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.Test;
import org.typedcontracts.Contracts;
import org.typedcontracts.InvariantViolation;
import org.typedcontracts.PostconditionViolation;
import org.typedcontracts.PreconditionViolation;

/** Spring Data JPA, Hibernate and transactions. */
public class RepositoriesTest {
  private ConfigurableApplicationContext app;
  private Books books;
  private Desk desk;

  @BeforeClass
  void start() {
    app = Apps.of(Library.class).run();
    books = app.getBean(Books.class);
    desk = app.getBean(Desk.class);
  }

  @BeforeMethod
  void stock() {
    books.save(new Book("Emma", 3));
  }

  @AfterClass(alwaysRun = true)
  void stop() {
    app.close();
  }

  /** The repository itself, behind {@code @Lazy}, and behind an aspect's proxy. */
  private List<Books> ways() {
    return List.of(books, desk.lazyBooks(), (Books) new ProxyFactory(books).getProxy());
  }

  @Test
  public void aQueryMethodIsCheckedOnce() {
    for (Books way : ways()) {
      assertThat(Seen.during(() -> way.findByCopiesGreaterThan(0)))
          .containsExactly("query.pre", "query.post");
      assertThatExceptionOfType(PreconditionViolation.class)
          .isThrownBy(() -> way.findByCopiesGreaterThan(-1))
          .withMessageContaining("at RepositoriesTest.");
      assertThatExceptionOfType(PostconditionViolation.class)
          .isThrownBy(() -> way.findByCopiesGreaterThan(99));
    }
  }

  @Test
  public void aDefaultMethodIsCheckedOnce() {
    for (Books way : ways()) {
      List<String> once = List.of("default.pre", "query.pre", "query.post");

      assertThat(Seen.during(() -> way.inStock())).isEqualTo(once);
      assertThat(Seen.during(way::inStock)).isEqualTo(once);
    }
  }

  @Test
  public void anInheritedMethodIsCheckedOnceThroughEveryInterface() {
    for (Books way : ways()) {
      Shelf<Book> shelf = way;
      CrudRepository<Book, String> plain = way;

      assertThat(Seen.during(() -> way.findById("Emma"))).containsExactly("findById.pre");
      assertThat(Seen.during(() -> shelf.findById("Emma"))).containsExactly("findById.pre");
      assertThat(Seen.during(() -> plain.findById("Emma"))).containsExactly("findById.pre");
    }
  }

  @Test
  public void aMethodReferenceIsCheckedOnce() {
    for (Books way : ways()) {
      IntFunction<List<Book>> query = way::findByCopiesGreaterThan;

      assertThat(Seen.during(() -> query.apply(0))).containsExactly("query.pre", "query.post");
      assertThatExceptionOfType(PreconditionViolation.class)
          .isThrownBy(() -> query.apply(-1))
          .withMessageContaining("at RepositoriesTest.");
    }
  }

  @Test
  public void aRepositoryHasTheSettingsOfItsInterfacesPackage() {
    try (var scope = Contracts.with(Map.of("contracts.level.com.example.library", "off"))) {
      assertThat(Seen.during(() -> books.findByCopiesGreaterThan(-1))).isEmpty();
    }
  }

  @Test
  public void aLazyEntityIsCheckedOnceOnItsLoadedState() {
    assertThat(Seen.during(() -> desk.restock("Emma", 1))).containsExactly("add.pre");
    assertThatExceptionOfType(InvariantViolation.class)
        .isThrownBy(() -> desk.restock("Emma", -5))
        .matches(violation -> violation.serverType() == Book.class)
        .withMessageContaining("at Desk.restock(");
  }

  @Test
  public void aViolationRollsTheTransactionBack() {
    assertThatExceptionOfType(PostconditionViolation.class)
        .isThrownBy(() -> desk.restock("Emma", 8));

    assertThat(books.findById("Emma").orElseThrow().copies()).isEqualTo(3);
  }
}

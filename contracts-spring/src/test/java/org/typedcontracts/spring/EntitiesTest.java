package org.typedcontracts.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.persistence.CascadeType;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityListeners;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;
import jakarta.persistence.OneToMany;
import jakarta.persistence.PostLoad;
import jakarta.persistence.PrePersist;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hibernate.Hibernate;
import org.hibernate.Session;
import org.hibernate.SessionFactory;
import org.hibernate.boot.registry.BootstrapServiceRegistryBuilder;
import org.hibernate.bytecode.enhance.spi.DefaultEnhancementContext;
import org.hibernate.bytecode.internal.bytebuddy.BytecodeProviderImpl;
import org.hibernate.cfg.Configuration;
import org.testng.Assert;
import org.testng.annotations.AfterClass;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.Test;
import org.typedcontracts.Contracted;
import org.typedcontracts.Contracts;
import org.typedcontracts.Ensures;
import org.typedcontracts.Invariant;
import org.typedcontracts.InvariantViolation;
import org.typedcontracts.PreconditionViolation;
import org.typedcontracts.Requires;
import org.typedcontracts.agent.weaver.LinkingWeaver;

/** Entities under the real Hibernate. */
public class EntitiesTest {
  @Entity(name = "Tag")
  @Contracted
  @Invariant("name != null")
  public static class Tag {
    private Long id;
    private String name;

    protected Tag() {}

    Tag(Long id, String name) {
      this.id = id;
      this.name = name;
    }

    @Id
    public Long getId() {
      return id;
    }

    public void setId(Long id) {
      this.id = id;
    }

    public String getName() {
      return name;
    }

    public void setName(String name) {
      this.name = name;
    }
  }

  @Contracted
  public interface Named {
    @Ensures("result != null")
    Long getId();

    @Requires("!name.isEmpty()")
    void rename(String name);
  }

  @MappedSuperclass
  public static class Base {
    @Id Long id;
    String name;

    public Long getId() {
      return id;
    }

    public void rename(String name) {
      this.name = name;
    }
  }

  @Entity(name = "Thing")
  @Contracted
  public static class Thing extends Base implements Named {}

  @Entity(name = "Line")
  public static class Line {
    @Id @GeneratedValue Long id;
  }

  @Entity(name = "Basket")
  @Contracted
  @Invariant("Hibernate.isInitialized(lines) ==> lines.size() <= 100")
  public static class Basket {
    @Id Long id = 1L;

    @OneToMany(cascade = CascadeType.ALL)
    List<Line> lines = new ArrayList<>(List.of(new Line()));

    public Long id() {
      return id;
    }

    @Requires("lines.size() < 100")
    public void reserve() {}
  }

  @Entity(name = "Account")
  @Contracted
  @Invariant("owner != null")
  public static class Account implements Supplier<String> {
    @Id Long id = 1L;
    String owner;

    protected Account() {}

    public Account(String owner) {
      this.owner = owner;
    }

    @Override
    public String get() {
      return owner;
    }
  }

  @Entity(name = "Invoice")
  @Contracted
  @Invariant("total >= 0 && shown == total")
  public static class Invoice {
    @Id long id;
    long total;
    transient long shown;

    protected Invoice() {}

    Invoice(long total) {
      id = total;
      this.total = total;
      shown = total;
    }

    @PrePersist
    public void applyRebate() {
      total -= 10;
      shown = total;
    }

    @PostLoad
    public void show() {
      shown = total;
    }

    public void waive(Session session) {
      total = -1;
    }
  }

  public static class Fees {
    @PostLoad
    void charge(Wallet wallet) {
      wallet.setCents(-5);
    }
  }

  @Entity(name = "Wallet")
  @EntityListeners(Fees.class)
  @Contracted
  @Invariant("id != null && cents >= 0")
  public static class Wallet {
    @Id Long id;
    int cents;

    protected Wallet() {}

    Wallet(long id) {
      this.id = id;
    }

    public void setCents(int cents) {
      this.cents = cents;
    }
  }

  private SessionFactory database;

  @BeforeClass
  public void open() {
    database =
        database(Tag.class, Thing.class, Line.class, Basket.class, Invoice.class, Wallet.class);
    Thing thing = new Thing();
    thing.id = 1L;
    database.inTransaction(
        session -> List.of(thing, new Tag(1L, "a"), new Basket()).forEach(session::persist));
  }

  @AfterClass
  public void close() {
    database.close();
  }

  private static SessionFactory database(Class<?>... entities) {
    Configuration configuration =
        new Configuration(
                new BootstrapServiceRegistryBuilder()
                    .applyClassLoader(entities[0].getClassLoader())
                    .build())
            .setProperty(
                "hibernate.connection.url",
                "jdbc:h2:mem:" + entities[0].getSimpleName() + ";DB_CLOSE_DELAY=-1")
            .setProperty("hibernate.hbm2ddl.auto", "create");
    Stream.of(entities).forEach(configuration::addAnnotatedClass);
    return configuration.buildSessionFactory();
  }

  @Test
  public void propertyAccessLoadsAndABrokenRowIsCaughtAtItsFirstCall() {
    database.inTransaction(
        session ->
            session
                .createNativeMutationQuery("insert into Tag (id, name) values (2, null)")
                .executeUpdate());
    database.inSession(
        session -> {
          assertThat(session.find(Tag.class, 1L).getName()).isEqualTo("a");
          Tag broken = session.getReference(Tag.class, 2L);
          assertThatThrownBy(broken::getName).isInstanceOf(InvariantViolation.class);
        });
  }

  @Test
  public void aLazyProxyIsCheckedWhereTheBodyIsNotWovenAndStaysLazyForItsId() {
    database.inSession(
        session -> {
          Named named = session.getReference(Thing.class, 1L);
          assertThat(named.getId()).isEqualTo(1L);
          assertThat(Hibernate.isInitialized(named)).isFalse();
          assertThatThrownBy(() -> named.rename("")).isInstanceOf(PreconditionViolation.class);
          named.rename("b");
        });
  }

  @Test
  public void aLoadedEntityIsCheckedInsideHibernatesCallbacks() {
    assertThatThrownBy(
            () -> database.inTransaction(session -> session.find(Tag.class, 1L).setName(null)))
        .isInstanceOf(InvariantViolation.class);
  }

  @Test
  public void aCallbackOrAMethodReferenceCannotBreakAnEntity() {
    assertThatThrownBy(() -> database.inTransaction(session -> session.persist(new Invoice(5))))
        .hasStackTraceContaining("Invariant of Invoice violated after Invoice.applyRebate()");
    assertThatThrownBy(() -> database.inTransaction(new Invoice(5)::waive))
        .isInstanceOf(InvariantViolation.class);
    Invoice saved = database.fromSession(session -> session.find(Invoice.class, 5L));
    assertThat(saved).isNull();
  }

  @Test
  public void aCallbackMayCompleteWhatWasLoaded() {
    database.inTransaction(session -> session.persist(new Invoice(30)));
    Invoice loaded = database.fromSession(session -> session.find(Invoice.class, 30L));
    assertThat(loaded.shown).isEqualTo(20);
  }

  @Test
  public void aListenerCannotBreakWhatWasLoadedWhole() {
    database.inTransaction(session -> session.persist(new Wallet(1)));
    assertThatThrownBy(() -> database.inTransaction(session -> session.find(Wallet.class, 1L)))
        .hasStackTraceContaining("Invariant of Wallet violated after Wallet.setCents");
  }

  @Test
  public void aMergePassesAndABrokenEntityIsNotFlushed() {
    database.inTransaction(session -> session.merge(new Tag(7L, "new")));
    assertThatThrownBy(
            () -> database.inTransaction(session -> session.find(Tag.class, 7L).name = null))
        .hasStackTraceContaining("Invariant of Tag violated");
  }

  @Test
  public void anUpdateThroughAProxyRestsItsEntity() {
    database.inSession(
        session -> {
          Tag tag = session.getReference(Tag.class, 1L);
          Contracts.Scope scope = Contracts.updating(tag);
          tag.setName(null);
          assertThatThrownBy(scope::close).isInstanceOf(InvariantViolation.class);
        });
  }

  @Test
  public void aGuardedClauseLeavesALazyCollectionAloneAndAnUnguardedOneSaysHow() {
    Basket detached = database.fromSession(session -> session.find(Basket.class, 1L));
    assertThat(detached.id()).isEqualTo(1L);
    assertThatThrownBy(() -> detached.reserve())
        .hasMessageContaining("Hibernate.isInitialized(x) ==>");
  }

  @Test
  public void anEnhancedEntityLoadsAndIsStillChecked() throws Exception {
    Class<?> type = new Enhancing().loadClass(Account.class.getName());
    Object account = type.getConstructor(String.class).newInstance("ada");

    try (SessionFactory enhanced = database(type)) {
      enhanced.inTransaction(session -> session.persist(account));
      Supplier<?> loaded = (Supplier<?>) enhanced.fromSession(session -> session.find(type, 1L));
      assertThat(loaded.get()).isEqualTo("ada");
      type.getMethod("$$_hibernate_write_owner", String.class).invoke(loaded, (Object) null);
      assertThatThrownBy(loaded::get).isInstanceOf(InvariantViolation.class);
    }
  }

  /** Enhances javac's class and weaves it afterwards, as the agent would. */
  private static final class Enhancing extends ClassLoader {
    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      if (!name.startsWith(EntitiesTest.class.getName())) {
        return super.loadClass(name, resolve);
      }
      Class<?> known = findLoadedClass(name);
      return known != null ? known : findClass(name);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      try {
        byte[] bytes =
            Files.readAllBytes(
                Path.of("target", "unwoven-test-classes", name.replace('.', '/') + ".class"));
        if (name.equals(Account.class.getName())) {
          bytes =
              new LinkingWeaver(getParent(), Set.of())
                  .weave(
                      name.replace('.', '/'),
                      new BytecodeProviderImpl()
                          .getEnhancer(new DefaultEnhancementContext())
                          .enhance(name, bytes),
                      Assert::fail);
        }
        return defineClass(name, bytes, 0, bytes.length);
      } catch (IOException e) {
        throw new ClassNotFoundException(name, e);
      }
    }
  }
}

package org.typedcontracts.woven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.typedcontracts.support.Expect.violates;

import com.esotericsoftware.kryo.Kryo;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonBackReference;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonManagedReference;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.module.blackbird.BlackbirdModule;
import com.google.common.collect.ImmutableList;
import com.google.common.eventbus.EventBus;
import com.google.common.eventbus.Subscribe;
import com.google.gson.Gson;
import jakarta.xml.bind.JAXB;
import jakarta.xml.bind.Unmarshaller;
import jakarta.xml.bind.annotation.XmlElement;
import java.io.StringReader;
import java.io.StringWriter;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.ibatis.annotations.Select;
import org.apache.ibatis.mapping.Environment;
import org.apache.ibatis.session.Configuration;
import org.apache.ibatis.session.SqlSession;
import org.apache.ibatis.session.SqlSessionFactoryBuilder;
import org.apache.ibatis.transaction.jdbc.JdbcTransactionFactory;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.h2.jdbcx.JdbcDataSource;
import org.jooq.SQLDialect;
import org.jooq.impl.DSL;
import org.mapstruct.AfterMapping;
import org.mapstruct.Mapper;
import org.mapstruct.MappingTarget;
import org.mapstruct.ReportingPolicy;
import org.mapstruct.factory.Mappers;
import org.testng.annotations.AfterClass;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;
import org.typedcontracts.Contracted;
import org.typedcontracts.Invariant;
import org.typedcontracts.InvariantViolation;
import org.yaml.snakeyaml.Yaml;

/** The one rule for code that fills objects in, on real frameworks that it does not know. */
public class FillersTest {
  private static final String WHOLE = "name != null && low <= high";

  /** It is broken after its constructor, and again after {@code setLow}. */
  @Contracted
  @Invariant(WHOLE)
  public static class Range {
    int low;
    int high;
    String name;
    private final List<String> tags = new ArrayList<>();

    public Range() {}

    Range(int low, int high) {
      this.low = low;
      this.high = high;
      name = "made";
    }

    @XmlElement
    public List<String> getTags() {
      return tags;
    }

    public int getLow() {
      return low;
    }

    public void setLow(int low) {
      this.low = low;
    }

    public int getHigh() {
      return high;
    }

    public void setHigh(int high) {
      this.high = high;
    }

    public String getName() {
      return name;
    }

    public void setName(String name) {
      this.name = name;
    }
  }

  public record Form(List<String> tags, int low, int high) {}

  @Mapper(unmappedTargetPolicy = ReportingPolicy.IGNORE)
  public interface Forms {
    Range fill(Form form);

    Form show(Range range);

    @AfterMapping
    default void complete(@MappingTarget Range range) {
      range.setName("mapped");
    }
  }

  public interface Rows {
    @Select("select 'n' name, ${low} low, 9 high")
    Range read(int low);

    @Select("select #{low}")
    int write(Range range);
  }

  /** A framework that makes a range from {@code low} to 9. */
  interface Reader {
    Range read(int low) throws Exception;
  }

  /** One that calls a range's getters. */
  interface Writer {
    void write(Range range) throws Exception;
  }

  private final JdbcDataSource database = new JdbcDataSource();
  private final ObjectMapper jackson = new ObjectMapper();
  private final ObjectMapper blackbird = new ObjectMapper().registerModule(new BlackbirdModule());
  private final Forms forms = Mappers.getMapper(Forms.class);
  private SqlSession session;
  private Rows rows;

  @BeforeClass
  public void open() {
    System.setProperty("org.jooq.no-logo", "true");
    System.setProperty("org.jooq.no-tips", "true");
    database.setURL("jdbc:h2:mem:;DATABASE_TO_LOWER=true");
    Configuration myBatis =
        new Configuration(new Environment("test", new JdbcTransactionFactory(), database));
    myBatis.addMapper(Rows.class);
    session = new SqlSessionFactoryBuilder().build(myBatis).openSession();
    rows = session.getMapper(Rows.class);
  }

  @AfterClass
  public void close() {
    session.close();
  }

  private static String json(int low) {
    return "{\"tags\": [\"a\"], \"low\": %d, \"high\": 9, \"name\": \"n\"}".formatted(low);
  }

  private static Range copyWithKryo(int low) {
    Kryo kryo = new Kryo();
    kryo.register(ArrayList.class);
    kryo.register(Range.class);
    Range original = new Range(0, 9);
    original.low = low;
    return kryo.copy(original);
  }

  @DataProvider
  Object[][] readers() {
    String xml = "<range><tags>a</tags><low>%d</low><high>9</high><name>n</name></range>";
    return Map.<String, Reader>of(
            "Jackson", low -> jackson.readValue(json(low), Range.class),
            "Blackbird", low -> blackbird.readValue(json(low), Range.class),
            "Gson", low -> new Gson().fromJson(json(low), Range.class),
            "SnakeYAML",
                low -> new Yaml().loadAs("{low: %d, high: 9, name: n}".formatted(low), Range.class),
            "JAXB", low -> JAXB.unmarshal(new StringReader(xml.formatted(low)), Range.class),
            "MyBatis", low -> rows.read(low),
            "jOOQ",
                low ->
                    DSL.using(database, SQLDialect.H2)
                        .fetchSingle("select " + low + " low, 9 high, 'n' name")
                        .into(Range.class),
            "Kryo", FillersTest::copyWithKryo,
            "MapStruct", low -> forms.fill(new Form(List.of("a"), low, 9)))
        .entrySet()
        .stream()
        .map(each -> new Object[] {each.getKey(), each.getValue()})
        .toArray(Object[][]::new);
  }

  @Test(dataProvider = "readers")
  public void validDataPassesAndTheNextCallFindsTheOther(String framework, Reader reader)
      throws Exception {
    assertThat(reader.read(3).getLow()).as(framework).isEqualTo(3);
    Range broken = reader.read(10);
    violates(WHOLE, () -> broken.getLow());
  }

  @DataProvider
  Object[][] writers() {
    return Map.<String, Writer>of(
            "Jackson",
            jackson::writeValueAsString,
            "Blackbird",
            blackbird::writeValueAsString,
            "JAXB",
            range -> JAXB.marshal(range, new StringWriter()),
            "MyBatis",
            range -> rows.write(range),
            "jOOQ",
            range -> DSL.using(database, SQLDialect.H2).fetchSingle("select 1 low").from(range),
            "MapStruct",
            forms::show)
        .entrySet()
        .stream()
        .map(each -> new Object[] {each.getKey(), each.getValue()})
        .toArray(Object[][]::new);
  }

  @Test(dataProvider = "writers")
  public void aGetterThatWritesABrokenObjectOutIsReported(String framework, Writer writer)
      throws Exception {
    writer.write(new Range(3, 9));
    for (Range broken :
        List.of(jackson.readValue(json(10), Range.class), forms.fill(new Form(List.of(), 10, 9)))) {
      assertThat(catchThrowable(() -> writer.write(broken)))
          .as(framework)
          .hasStackTraceContaining(WHOLE);
    }
  }

  @Test
  public void theApplicationsOwnCallsAreOrdinaryHoweverTheyTravel() {
    Method setter =
        Stream.of(Range.class.getMethods())
            .filter(each -> each.getName().equals("setLow"))
            .findFirst()
            .orElseThrow();
    Range range = new Range(1, 2);
    for (ThrowingCallable call :
        List.<ThrowingCallable>of(
            () -> setter.invoke(range, 5),
            () -> MethodHandles.lookup().unreflect(setter).invokeWithArguments(range, 5),
            () -> Optional.of(5).ifPresent(range::setLow),
            () -> ImmutableList.of(5).forEach(range::setLow),
            () -> Range.class.getConstructor().newInstance())) {
      range.low = 1;
      assertThat(catchThrowable(call)).hasStackTraceContaining(WHOLE);
    }
  }

  @Contracted
  @Invariant("left >= 0")
  public static class Budget {
    int left = 1;

    @Subscribe
    public void spend(Integer amount) {
      left -= amount;
    }
  }

  @Test
  public void aCallbackIsOrdinaryThoughItComesByReflection() {
    EventBus events = new EventBus();
    events.register(new Budget());
    assertThat(catchThrowable(() -> events.post(5))).isInstanceOf(InvariantViolation.class);
  }

  @Contracted
  @Invariant("total == net + tax && net >= 0")
  public static class Bill {
    @XmlElement int net;
    @XmlElement int tax;
    int total;

    void afterUnmarshal(Unmarshaller reader, Object parent) {
      total = net + tax;
    }
  }

  @Test
  public void aCallbackThatEndsTheLoadingMayCompleteTheObjectAndMustLeaveItWhole() {
    String xml = "<bill><net>%d</net><tax>2</tax></bill>";
    assertThat(JAXB.unmarshal(new StringReader(xml.formatted(5)), Bill.class).total).isEqualTo(7);
    assertThat(
            catchThrowable(() -> JAXB.unmarshal(new StringReader(xml.formatted(-5)), Bill.class)))
        .hasStackTraceContaining("Invariant of Bill violated after Bill.afterUnmarshal");
  }

  public static class Defaults extends Range {
    void beforeUnmarshal(Unmarshaller reader, Object parent) {
      getTags().clear();
    }

    @SuppressWarnings("UnusedMethod") // JAXB calls it.
    private void afterUnmarshal(Unmarshaller reader, Object parent) {
      setLow(1);
      setHigh(2);
      setName("default");
    }
  }

  @Test
  public void anEarlyOrAPrivateCallbackMayLeaveItUnfinished() {
    assertThat(JAXB.unmarshal(new StringReader("<range/>"), Defaults.class).getHigh()).isEqualTo(2);
  }

  @Contracted
  @Invariant("first <= last")
  public static class Pages {
    private final int first;
    private int last;

    private Pages(int first) {
      this.first = first;
    }

    @JsonCreator
    static Pages from(@JsonProperty("first") int first) {
      return new Pages(first);
    }

    @JsonSetter("last")
    void until(int page) {
      last = page;
    }
  }

  @Test
  public void aFillerMayComeThroughAFactoryAndGoOnWithAnAnnotatedSetter() throws Exception {
    assertThat(jackson.readValue("{\"first\": 3, \"last\": 9}", Pages.class).last).isEqualTo(9);
    violates("first <= last", () -> Pages.from(3));
  }

  public static class Order {
    @JsonManagedReference public Set<Line> lines;
  }

  @Contracted
  @Invariant("order != null")
  public static class Line {
    @JsonBackReference public Order order;
    private final Map<String, Object> details = new HashMap<>();

    @JsonAnySetter
    void detail(String name, Object value) {
      details.put(name, value);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Line line && line.details.equals(details);
    }

    @Override
    public int hashCode() {
      return details.hashCode();
    }
  }

  @Test
  public void aDeserializerMayUseAnAnnotatedSetterAndPutTheObjectIntoASet() throws Exception {
    Order order = jackson.readValue("{\"lines\": [{\"a\": 1}, {\"a\": 1}, {}]}", Order.class);
    assertThat(order.lines).hasSize(2).allMatch(line -> line.order == order);
  }
}

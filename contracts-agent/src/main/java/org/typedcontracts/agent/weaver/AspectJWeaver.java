package org.typedcontracts.agent.weaver;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.aspectj.weaver.bcel.BcelWeaver;
import org.aspectj.weaver.bcel.BcelWorld;
import org.aspectj.weaver.bcel.asm.AsmDetector;
import org.typedcontracts.agent.Weaver;
import org.typedcontracts.linker.Disguise;
import org.typedcontracts.linker.Linker;
import org.typedcontracts.linker.OutsideCalls;

/**
 * AspectJ's weaver with our aspects and no others, and then the linker. It bypasses AspectJ's
 * load-time front end, which merges every aop.xml that it finds, writes ajcore files and uses
 * {@code Unsafe}.
 */
public final class AspectJWeaver implements Weaver {
  private static final List<String> ASPECTS =
      List.of(
          "org.typedcontracts.aspects.CallSiteChecks",
          "org.typedcontracts.aspects.BodyChecks",
          "org.typedcontracts.aspects.ConstructorChecks",
          "org.typedcontracts.aspects.ExactRedirects");

  private final Errors errors = new Errors();
  private final BcelWorld world;
  private final BcelWeaver weaver;
  private final Linker linker;

  /** Reads the aspects through the loader, so that they match the library that it will link to. */
  public AspectJWeaver(ClassLoader loader, String outsideIndexes) {
    linker = new Linker(loader);
    world = new PlainWorld(loader, errors);
    world.setBehaveInJava5Way(true);
    // For a class that is too old to be linked, and so keeps the members that weaving adds.
    world.setAddSerialVerUID(true);

    // Types of optional dependencies are missing as a matter of course.
    world.getLint().setAll("ignore");
    weaver = new BcelWeaver(world);
    for (String aspect : ASPECTS) {
      world.getCrosscuttingMembersSet().addOrReplaceAspect(world.resolve(aspect));
    }
    Set<String> pointcuts = OutsideCalls.pointcuts(outsideIndexes);
    if (!pointcuts.isEmpty()) {
      String name = OutsideCalls.NAME.replace('/', '.');
      world.addSourceObjectType(name, OutsideCalls.aspect(pointcuts), true);
      world.getCrosscuttingMembersSet().addOrReplaceAspect(world.resolve(name));
    }
    weaver.prepareForWeave();
    errors.throwIfAny();
  }

  @Override
  public byte[] weave(String className, byte[] bytes, Consumer<String> warnings)
      throws IOException {
    String name = className.replace('/', '.');
    byte[] plain = Disguise.of(bytes);
    world.addSourceObjectType(name, plain, true);
    Job job = new Job(name, plain);
    weaver.weave(job);
    if (!AsmDetector.isAsmAround) {
      // This is how the weaver notes that it wrote no stack maps. Left so, it fails every class.
      AsmDetector.isAsmAround = true;
      throw new IllegalStateException("No stack maps: " + AsmDetector.rootCause);
    }
    errors.throwIfAny();
    byte[] woven = job.result();
    byte[] linked = Arrays.equals(woven, plain) ? bytes : linker.link(bytes, woven);
    linker.report(warnings, warnings);
    return linked;
  }
}

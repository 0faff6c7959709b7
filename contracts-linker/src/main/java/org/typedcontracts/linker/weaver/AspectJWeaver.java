package org.typedcontracts.linker.weaver;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.aspectj.weaver.bcel.BcelWeaver;
import org.aspectj.weaver.bcel.BcelWorld;
import org.aspectj.weaver.bcel.asm.AsmDetector;
import org.typedcontracts.linker.Disguise;
import org.typedcontracts.linker.Linker;
import org.typedcontracts.linker.OutsideCalls;

/**
 * AspectJ's weaver with our aspects and no others, and then the linker. It bypasses both of
 * AspectJ's front ends. The one for load time merges every aop.xml that it finds, writes ajcore
 * files and uses {@code Unsafe}, and two runs of ajc cannot share a JVM. One instance serves one
 * thread at a time.
 */
public final class AspectJWeaver {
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

  /**
   * Reads other types through a loader, which it does not keep alive.
   *
   * @param pointcuts the calls that {@code @ContractsFor} types want woven
   */
  public AspectJWeaver(ClassLoader loader, Set<String> pointcuts, Linker linker) {
    this.linker = linker;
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
    if (!pointcuts.isEmpty()) {
      String name = OutsideCalls.NAME.replace('/', '.');
      world.addSourceObjectType(name, OutsideCalls.aspect(pointcuts), true);
      world.getCrosscuttingMembersSet().addOrReplaceAspect(world.resolve(name));
    }
    weaver.prepareForWeave();
    errors.throwIfAny();
  }

  /**
   * Returns the class with its checks, given its internal name; the same array if it needs none.
   *
   * @throws IllegalStateException if the weaver reports an error
   */
  public byte[] weave(String className, byte[] bytes) throws IOException {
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
    return linker.link(bytes, job.result());
  }
}

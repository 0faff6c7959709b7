package org.typedcontracts.linker.weaver;

import org.aspectj.apache.bcel.classfile.Constant;
import org.aspectj.apache.bcel.classfile.ConstantUtf8;
import org.aspectj.apache.bcel.classfile.JavaClass;
import org.aspectj.apache.bcel.util.NonCachingClassLoaderRepository;
import org.aspectj.bridge.IMessageHandler;
import org.aspectj.weaver.ReferenceType;
import org.aspectj.weaver.bcel.BcelObjectType;
import org.aspectj.weaver.bcel.BcelWorld;
import org.aspectj.weaver.bcel.Utility;
import org.typedcontracts.linker.Disguise;

/**
 * The weaver's view of a loader's types, in which no class but ours is an aspect. It checks each
 * aspect that a class merely refers to, and would reject what only Spring allows in one.
 */
final class PlainWorld extends BcelWorld {
  /** The weaver holds its loader weakly, so this keeps it. */
  private final WithAspects classFiles;

  PlainWorld(ClassLoader loader, IMessageHandler errors) {
    super(loader, errors, null);
    classFiles = new WithAspects(loader);
    // The default keeps classes by their URL for the JVM's life, also after they are rebuilt.
    delegate = new NonCachingClassLoaderRepository(classFiles);
  }

  @Override
  public BcelObjectType buildBcelDelegate(
      ReferenceType type, JavaClass parsed, boolean artificial, boolean exposedToWeaver) {
    JavaClass plain =
        isOurs(parsed.getClassName()) || !hasAspectAnnotations(parsed)
            ? parsed
            : Utility.makeJavaClass(parsed.getClassName(), Disguise.of(parsed.getBytes()));
    return super.buildBcelDelegate(type, plain, artificial, exposedToWeaver);
  }

  private static boolean isOurs(String name) {
    return name.startsWith("org.typedcontracts.aspects.");
  }

  private static boolean hasAspectAnnotations(JavaClass type) {
    for (Constant constant : type.getConstantPool().getConstantPool()) {
      if (constant instanceof ConstantUtf8 text
          && text.getValue().startsWith(Disguise.ANNOTATIONS)) {
        return true;
      }
    }
    return false;
  }
}

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ACC_VARARGS;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V17;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/**
 * A step of the build. usim's launcher needs a subclass of its MemorySegment in the jar, and usim
 * is not published to compile one against. So this writes what javac would make of:
 *
 * <pre>{@code
 * public final class LcdDevice extends MemorySegment {
 *   public LcdDevice(int address, MemoryBus bus, String... args) {
 *     super(address, address);
 *     Installer.install(MemorySegment.class, address, bus, args);
 *   }
 * }
 * }</pre>
 *
 * <p>Its range is empty, so it passes each access on to the bridged segment that it has inserted.
 */
final class EntryClass {
  private static final String NAME = "dev/segcom/usim/LcdDevice";
  private static final String SEGMENT = "org/roug/usim/MemorySegment";
  private static final String CONSTRUCTOR = "(ILorg/roug/usim/MemoryBus;[Ljava/lang/String;)V";
  private static final String INSTALL =
      "(Ljava/lang/Class;ILjava/lang/Object;[Ljava/lang/String;)V";

  private EntryClass() {}

  /** Writes the class into the folder of classes that the one argument names. */
  public static void main(String[] args) throws IOException {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    writer.visit(V17, ACC_PUBLIC | ACC_FINAL | ACC_SUPER, NAME, null, SEGMENT, null);
    MethodVisitor code =
        writer.visitMethod(ACC_PUBLIC | ACC_VARARGS, "<init>", CONSTRUCTOR, null, null);
    code.visitCode();
    code.visitVarInsn(ALOAD, 0);
    code.visitVarInsn(ILOAD, 1);
    code.visitVarInsn(ILOAD, 1);
    code.visitMethodInsn(INVOKESPECIAL, SEGMENT, "<init>", "(II)V", false);
    code.visitLdcInsn(Type.getObjectType(SEGMENT));
    code.visitVarInsn(ILOAD, 1);
    code.visitVarInsn(ALOAD, 2);
    code.visitVarInsn(ALOAD, 3);
    code.visitMethodInsn(INVOKESTATIC, "dev/segcom/usim/Installer", "install", INSTALL, false);
    code.visitInsn(RETURN);
    code.visitMaxs(0, 0);
    code.visitEnd();
    writer.visitEnd();
    Files.write(Path.of(args[0], NAME + ".class"), writer.toByteArray());
  }
}

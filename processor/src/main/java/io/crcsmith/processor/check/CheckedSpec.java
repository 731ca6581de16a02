package io.crcsmith.processor.check;

import io.crcsmith.CrcModel;
import io.crcsmith.Strategy;
import io.crcsmith.frame.FrameGeometry;
import io.crcsmith.processor.spec.DeclaredMethod;
import io.crcsmith.processor.spec.TargetType;
import java.util.List;
import java.util.Set;

/**
 * Holds everything that decides the generated class, for a spec that has no errors.
 *
 * @param target the interface, and the class's name
 * @param model the parameters, with a direct init
 * @param augmented whether an {@code @Init} is for the textbook register
 * @param strategy the kernels asked for
 * @param frames where a frame has its CRC: big-endian and then little-endian if the interface's own
 *     {@code byteOrder()} decides, else the one layout
 * @param proved the frames that the guarantees in its Javadoc must hold for
 * @param framed whether the class is a {@code FramedCrc}
 * @param standalone whether the class must do without the runtime
 * @param stateful whether each instance has a running CRC
 * @param implementsCrc whether the class has the whole {@code Crc} API
 * @param operations the methods that work on data or CRCs
 * @param checksums the declared methods that start a running CRC
 * @param crcMethods the names of the other methods of {@code Crc} that the class needs
 * @param promises what {@code @Detects} proved about bit errors, each as a phrase
 */
public record CheckedSpec(
    TargetType target,
    CrcModel model,
    boolean augmented,
    Strategy strategy,
    List<FrameGeometry> frames,
    ProvedFrames proved,
    boolean framed,
    boolean standalone,
    boolean stateful,
    boolean implementsCrc,
    List<Operation> operations,
    List<DeclaredMethod> checksums,
    Set<String> crcMethods,
    List<String> promises) {
  /**
   * In {@code crcMethods}: the interface's own {@code extend} must win over that of {@code Crc}.
   */
  public static final String OWN_EXTEND_BUFFER = "super.extend(ByteBuffer)";

  /**
   * Returns whether the class implements an interface of the user's, and so is a build's output.
   */
  public boolean hasInterface() {
    return !target.is(TargetType.Trait.CLASS_ONLY);
  }

  /** Returns the layout to compile in. */
  public FrameGeometry geometry() {
    return frames.get(0);
  }

  /**
   * Returns whether the interface's own {@code byteOrder()} may reverse the layout's byte order.
   */
  public boolean asksByteOrder() {
    return frames.size() > 1;
  }
}

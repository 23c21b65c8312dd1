package dev.lcdsim.tlm;

import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One transaction ({@code tlm_generic_payload}). It is mutable so that an initiator can reuse it,
 * and its arrays are shared, never copied: a target reads into {@link #data()}.
 */
public final class GenericPayload {
  /** In {@link #byteEnables()}, marks a byte that is transferred. */
  public static final byte BYTE_ENABLED = (byte) 0xFF;

  /** In {@link #byteEnables()}, marks a byte that is left alone. */
  public static final byte BYTE_DISABLED = 0;

  private Command command = Command.IGNORE;
  private long address;
  private byte[] data = {};
  private int length;
  private byte @Nullable [] byteEnables;
  private int streamingWidth;
  private ResponseStatus response = ResponseStatus.INCOMPLETE;
  private Extension[] extensions = {};
  private int extensionCount;

  /** Creates an {@link Command#IGNORE} with no data. */
  public GenericPayload() {}

  /** Returns a read into a new array. */
  public static GenericPayload read(long address, int length) {
    if (length < 0) {
      throw new IllegalArgumentException("cannot read " + length + " bytes");
    }
    return new GenericPayload()
        .setCommand(Command.READ)
        .setAddress(address)
        .setData(new byte[length]);
  }

  /** Returns a write of these bytes. */
  public static GenericPayload write(long address, byte... data) {
    return new GenericPayload().setCommand(Command.WRITE).setAddress(address).setData(data);
  }

  public Command command() {
    return command;
  }

  public GenericPayload setCommand(Command newCommand) {
    command = newCommand;
    return this;
  }

  /** Returns the address of the first byte, which is unsigned. */
  public long address() {
    return address;
  }

  public GenericPayload setAddress(long newAddress) {
    address = newAddress;
    return this;
  }

  /** Returns the buffer, of which the first {@link #length()} bytes count. */
  public byte[] data() {
    return data;
  }

  /** Sets the buffer, and sets the length and the streaming width to its size. */
  public GenericPayload setData(byte[] newData) {
    data = newData;
    length = newData.length;
    streamingWidth = newData.length;
    return this;
  }

  public int length() {
    return length;
  }

  /** Sets how many bytes of the buffer count. The streaming width stays as it is. */
  public GenericPayload setLength(int newLength) {
    if (newLength < 0 || newLength > data.length) {
      throw new IllegalArgumentException(
          "a length of " + newLength + " does not fit a buffer of " + data.length + " bytes");
    }
    length = newLength;
    return this;
  }

  /** Returns the pattern, repeated along the data, of bytes to transfer; null means all. */
  public byte @Nullable [] byteEnables() {
    return byteEnables;
  }

  public GenericPayload setByteEnables(byte @Nullable [] pattern) {
    if (pattern != null && pattern.length == 0) {
      throw new IllegalArgumentException("byte enables cannot be empty; null enables every byte");
    }
    byteEnables = pattern;
    return this;
  }

  /** Returns whether the byte at this index of the data is to be transferred. */
  public boolean isByteEnabled(int index) {
    return byteEnables == null || byteEnables[index % byteEnables.length] != BYTE_DISABLED;
  }

  /** Returns after how many bytes the address starts again; the length or more means never. */
  public int streamingWidth() {
    return streamingWidth;
  }

  public GenericPayload setStreamingWidth(int bytes) {
    if (bytes < 0) {
      throw new IllegalArgumentException("a streaming width of " + bytes + " is negative");
    }
    streamingWidth = bytes;
    return this;
  }

  public ResponseStatus response() {
    return response;
  }

  public GenericPayload setResponse(ResponseStatus status) {
    response = status;
    return this;
  }

  /** Returns the extension that is an instance of this type, or null. */
  public <T extends Extension> @Nullable T extension(Class<T> type) {
    for (int i = 0; i < extensionCount; i++) {
      if (type.isInstance(extensions[i])) {
        return type.cast(extensions[i]);
      }
    }
    return null;
  }

  /** Attaches an extension, in place of any other of the same class. */
  public GenericPayload setExtension(Extension extension) {
    int index = 0;
    while (index < extensionCount && extensions[index].getClass() != extension.getClass()) {
      index++;
    }
    if (index == extensions.length) {
      extensions = Arrays.copyOf(extensions, index + 1);
    }
    extensions[index] = extension;
    extensionCount = Math.max(extensionCount, index + 1);
    return this;
  }

  /** Detaches the extensions that are instances of this type. */
  public GenericPayload clearExtension(Class<? extends Extension> type) {
    int kept = 0;
    for (int i = 0; i < extensionCount; i++) {
      if (!type.isInstance(extensions[i])) {
        extensions[kept++] = extensions[i];
      }
    }
    extensionCount = kept;
    return this;
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT, "%s of %d bytes at 0x%X (%s)", command, length, address, response);
  }
}

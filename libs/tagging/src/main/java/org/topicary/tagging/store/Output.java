package org.topicary.tagging.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;

/** Writes numbers, text and arrays, big-endian, each array after its length. */
public final class Output {
    private final DataOutputStream out;

    public Output(OutputStream out) {
        this.out = new DataOutputStream(out);
    }

    public void number(int value) throws IOException {
        out.writeInt(value);
    }

    public void bytes(byte[] values) throws IOException {
        out.writeInt(values.length);
        out.write(values);
    }

    public void ints(int[] values) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(values.length * Integer.BYTES);
        buffer.asIntBuffer().put(values);
        bytes(buffer.array());
    }

    public void floats(float... values) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(values.length * Float.BYTES);
        buffer.asFloatBuffer().put(values);
        bytes(buffer.array());
    }

    public void texts(List<String> values) throws IOException {
        out.writeInt(values.size());
        for (String value : values) {
            bytes(value.getBytes(UTF_8));
        }
    }
}

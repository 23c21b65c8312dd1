namespace LcdSimWire
{
    using System;
    using System.Text;

    /// <summary>Encodes protobuf fields into a buffer that is used again and again.</summary>
    internal sealed class ProtoWriter
    {
        private const int FirstCapacity = 256;
        private const int LongestVarint = 10;

        private byte[] bytes = new byte[FirstCapacity];

        public byte[] Buffer => bytes;

        public int Length { get; private set; }

        public ProtoWriter Clear()
        {
            Length = 0;
            return this;
        }

        /// <summary>Appends a value without a tag, as in a packed field.</summary>
        public void Varint(ulong value)
        {
            Reserve(LongestVarint);
            var at = Length;
            for(; value > ProtoReader.VarintBits; value >>= ProtoReader.VarintShift)
            {
                bytes[at++] = (byte)(value | ProtoReader.VarintContinues);
            }
            bytes[at++] = (byte)value;
            Length = at;
        }

        /// <summary>Appends a number, unless it is the default of 0.</summary>
        public ProtoWriter Number(int field, long value)
        {
            if(value != 0)
            {
                Tag(field, WireType.Varint);
                Varint((ulong)value);
            }
            return this;
        }

        public ProtoWriter Flag(int field, bool value) => Number(field, value ? 1 : 0);

        public ProtoWriter Text(int field, string value)
        {
            var encoded = Encoding.UTF8.GetBytes(value);
            return Bytes(field, encoded, encoded.Length);
        }

        /// <summary>Appends a nested message or a packed field.</summary>
        public ProtoWriter Nested(int field, ProtoWriter content) => Bytes(field, content.bytes, content.Length);

        public ProtoWriter Bytes(int field, byte[] content, int length)
        {
            Tag(field, WireType.Delimited);
            Varint((ulong)length);
            return Raw(content, length);
        }

        /// <summary>Appends bytes that are encoded already.</summary>
        public ProtoWriter Raw(byte[] content, int length)
        {
            Reserve(length);
            Array.Copy(content, 0, bytes, Length, length);
            Length += length;
            return this;
        }

        private void Tag(int field, WireType type) => Varint((uint)field << ProtoReader.TypeBits | (uint)type);

        private void Reserve(int more)
        {
            if(Length + more > bytes.Length)
            {
                Array.Resize(ref bytes, 2 * (Length + more));
            }
        }
    }
}

namespace LcdSimWire
{
    using System;
    using System.Collections.Generic;
    using System.Linq;
    using System.Text;

    internal enum WireType
    {
        Varint = 0,
        Fixed64 = 1,
        Delimited = 2,
        Fixed32 = 5,
    }

    /// <summary>One protobuf message, split into its fields. An absent field reads as its default.</summary>
    internal sealed class ProtoReader
    {
        public const int TypeBits = 3;
        public const int VarintShift = 7;
        public const uint VarintBits = 0x7F;
        public const uint VarintContinues = 0x80;

        private readonly List<Field> fields = new List<Field>();
        private readonly byte[] bytes;
        private readonly int end;
        private int at;

        public ProtoReader(byte[] bytes) : this(new ArraySegment<byte>(bytes))
        {
        }

        private ProtoReader(ArraySegment<byte> content)
        {
            bytes = content.Array;
            at = content.Offset;
            end = at + content.Count;
            while(at < end)
            {
                fields.Add(ReadField());
            }
        }

        public bool Has(int number) => fields.Exists(field => field.Number == number);

        public long Number(int number)
        {
            ulong value = 0;
            foreach(var field in fields)
            {
                value = field.Number == number ? field.Value : value;
            }
            return (long)value;
        }

        public string Text(int number) => Texts(number).LastOrDefault() ?? "";

        public IEnumerable<string> Texts(int number) =>
            Contents(number).Select(content => Encoding.UTF8.GetString(bytes, content.Offset, content.Count));

        public IEnumerable<byte[]> Blobs(int number) => Contents(number).Select(content => content.ToArray());

        public ProtoReader Message(int number) => Messages(number).LastOrDefault() ?? new ProtoReader(new byte[0]);

        public IEnumerable<ProtoReader> Messages(int number) =>
            Contents(number).Select(content => new ProtoReader(content));

        private static WireException Malformed() => new WireException("it sent a malformed protobuf message");

        private IEnumerable<ArraySegment<byte>> Contents(int number) =>
            fields.Where(field => field.Number == number && field.Content.Array != null).Select(field => field.Content);

        private Field ReadField()
        {
            var tag = ReadVarint();
            var field = new Field { Number = (long)(tag >> TypeBits) };
            switch((WireType)(tag & ((1 << TypeBits) - 1)))
            {
            case WireType.Varint:
                field.Value = ReadVarint();
                break;
            case WireType.Delimited:
                field.Content = Take(ReadVarint());
                break;
            case WireType.Fixed64:
                Take(sizeof(ulong));
                break;
            case WireType.Fixed32:
                Take(sizeof(uint));
                break;
            default:
                throw Malformed();
            }
            return field;
        }

        private ulong ReadVarint()
        {
            ulong value = 0;
            for(var shift = 0; shift < 64 && at < end; shift += VarintShift)
            {
                var next = bytes[at++];
                value |= (ulong)(next & VarintBits) << shift;
                if(next < VarintContinues)
                {
                    return value;
                }
            }
            throw Malformed();
        }

        private ArraySegment<byte> Take(ulong length)
        {
            if(length > (ulong)(end - at))
            {
                throw Malformed();
            }
            var content = new ArraySegment<byte>(bytes, at, (int)length);
            at += content.Count;
            return content;
        }

        private struct Field
        {
            public long Number;
            public ulong Value;
            public ArraySegment<byte> Content;
        }
    }
}

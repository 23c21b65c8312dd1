namespace LcdSimWire
{
    using System.Collections.Generic;
    using System.Text;

    /// <summary>HTTP/2 header compression (RFC 7541) with a dynamic table of size 0.</summary>
    internal sealed class Hpack
    {
        private const int Indexed = 0x80;
        private const int LiteralAndIndex = 0x40;
        private const int TableSizeUpdate = 0x20;
        private const int HuffmanCoded = 0x80;
        private const int LongestShift = 21;
        private const int FirstStatusIndex = 8;

        private static readonly string[] Statuses = { "200", "204", "206", "304", "400", "404", "500" };

        // The Huffman code is canonical, so the symbols of each length in bits define it.
        // These reach as far as the last printable character; gRPC escapes all others.
        private static readonly string[] SymbolsByLength =
        {
            "", "", "", "", "", "012aceiost", " %-./3456789=A_bdfghlmnpru", ":BCDEFGHIJKLMNOPQRSTUVWYjkqvwxyz",
            "&*,;XZ", "", "!\"()?", "'+|", "#>", "\0$@[]~", "^}", "<`{", "", "", "", "\\",
        };

        private readonly byte[] block;
        private readonly int end;
        private int at;

        private Hpack(byte[] block, int length)
        {
            this.block = block;
            end = length;
        }

        /// <summary>Appends a header as a literal that no table may keep.</summary>
        public static void Encode(ProtoWriter block, string name, string value)
        {
            const byte NeverIndexed = 0x10;
            block.Varint(NeverIndexed);
            EncodeString(block, name);
            EncodeString(block, value);
        }

        /// <summary>Adds a block's headers. Of those that the static table names, only :status is kept.</summary>
        public static void Decode(byte[] block, int length, IDictionary<string, string> headers)
        {
            var reader = new Hpack(block, length);
            while(reader.at < length)
            {
                reader.ReadHeader(headers);
            }
        }

        // Past its prefix, an HPACK integer is a protobuf varint.
        private static void EncodeString(ProtoWriter block, string text)
        {
            const int PrefixMax = HuffmanCoded - 1;
            if(text.Length >= PrefixMax)
            {
                block.Varint(PrefixMax);
            }
            block.Varint((ulong)(text.Length >= PrefixMax ? text.Length - PrefixMax : text.Length));
            block.Raw(Encoding.ASCII.GetBytes(text), text.Length);
        }

        private static bool IsStatus(int index) =>
            index >= FirstStatusIndex && index < FirstStatusIndex + Statuses.Length;

        private static WireException Malformed() => new WireException("it sent malformed HTTP/2 headers");

        private void ReadHeader(IDictionary<string, string> headers)
        {
            int first = block[at];
            if(first >= Indexed)
            {
                var entry = ReadInteger(Indexed - 1);
                if(IsStatus(entry))
                {
                    headers[":status"] = Statuses[entry - FirstStatusIndex];
                }
                return;
            }
            if(first >= TableSizeUpdate && first < LiteralAndIndex)
            {
                ReadInteger(TableSizeUpdate - 1);
                return;
            }
            const int PlainLiteralPrefix = 0x0F;
            var index = ReadInteger(first >= LiteralAndIndex ? LiteralAndIndex - 1 : PlainLiteralPrefix);
            var name = index == 0 ? ReadString() : IsStatus(index) ? ":status" : "";
            headers[name] = ReadString();
        }

        private int ReadInteger(int prefixMax)
        {
            var value = ReadByte() & prefixMax;
            if(value < prefixMax)
            {
                return value;
            }
            for(var shift = 0; shift <= LongestShift; shift += ProtoReader.VarintShift)
            {
                var next = ReadByte();
                value += (int)(next & ProtoReader.VarintBits) << shift;
                if(next < ProtoReader.VarintContinues)
                {
                    return value;
                }
            }
            throw Malformed();
        }

        private byte ReadByte()
        {
            if(at == end)
            {
                throw Malformed();
            }
            return block[at++];
        }

        private string ReadString()
        {
            var coded = at < end && block[at] >= HuffmanCoded;
            var length = ReadInteger(HuffmanCoded - 1);
            if(length > end - at)
            {
                throw Malformed();
            }
            at += length;
            return coded ? DecodeHuffman(at - length, at) : Encoding.ASCII.GetString(block, at - length, length);
        }

        private string DecodeHuffman(int from, int to)
        {
            var text = new StringBuilder();
            var rank = 0; // The code so far, less the first code of its length.
            var bits = 0;
            for(var bit = from * 8; bit < to * 8; bit++)
            {
                if(++bits == SymbolsByLength.Length)
                {
                    return text + "...";
                }
                rank = 2 * rank + (block[bit / 8] >> (7 - bit % 8) & 1);
                var symbols = SymbolsByLength[bits];
                if(rank < symbols.Length)
                {
                    text.Append(symbols[rank]);
                    rank = bits = 0;
                }
                else
                {
                    rank -= symbols.Length;
                }
            }
            return text.ToString();
        }
    }
}

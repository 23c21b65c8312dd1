namespace LcdSimWire
{
    using System;
    using System.Linq;
    using System.Text;
    using System.Text.RegularExpressions;

    internal enum FrameType
    {
        Data = 0,
        Headers = 1,
        ResetStream = 3,
        Settings = 4,
        PushPromise = 5,
        Ping = 6,
        GoAway = 7,
        WindowUpdate = 8,
        Continuation = 9,
    }

    internal enum Setting
    {
        HeaderTableSize = 1,
        EnablePush = 2,
        InitialWindowSize = 4,
    }

    /// <summary>The numbers of HTTP/2 (RFC 9113) and of gRPC's framing.</summary>
    internal static class Http2
    {
        public const string Preface = "PRI * HTTP/2.0\r\n\r\nSM\r\n\r\n";

        // A frame's header: length, type, flags, stream.
        public const int LengthBytes = 3;
        public const int TypeAt = 3;
        public const int FlagsAt = 4;
        public const int StreamAt = 5;
        public const int HeaderBytes = 9;

        public const int EndStream = 0x01;
        public const int Ack = 0x01;
        public const int EndHeaders = 0x04;
        public const int Padded = 0x08;
        public const int Priority = 0x20;

        public const int PriorityBytes = 5;
        public const int SettingBytes = 6;
        public const int PingBytes = 8;
        public const int MaxPayloadBytes = 16384;
        public const int FirstWindowBytes = 65535;

        public const int Connection = 0;
        public const int OnlyStream = 1;

        /// <summary>Before each gRPC message: whether it is compressed, then its length.</summary>
        public const int MessagePrefixBytes = 5;

        /// <summary>Reads a big-endian number, without the reserved top bit of a 32-bit one.</summary>
        public static int Get(byte[] bytes, int at, int width)
        {
            var value = 0;
            for(var i = 0; i < width; i++)
            {
                value = value << 8 | bytes[at + i];
            }
            return value & int.MaxValue;
        }

        public static void Put(byte[] bytes, int at, int width, int value)
        {
            for(var i = width - 1; i >= 0; i--, value >>= 8)
            {
                bytes[at + i] = (byte)value;
            }
        }

        /// <summary>Undoes the percent-encoding of a gRPC status message.</summary>
        public static string Unescape(string message) => Regex.Replace(message, "(%[0-9A-Fa-f]{2})+", run =>
            Encoding.UTF8.GetString(run.Value.Split('%').Skip(1).Select(hex => Convert.ToByte(hex, 16)).ToArray()));
    }
}

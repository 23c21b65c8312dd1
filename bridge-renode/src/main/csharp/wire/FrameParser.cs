namespace LcdSimWire
{
    using System;
    using System.Collections.Generic;
    using System.IO;

    /// <summary>What a server's frames ask of the client.</summary>
    internal interface IFrameListener
    {
        void OnInitialWindow(int bytes);

        void OnWindowUpdate(int stream, int bytes);

        /// <summary>A SETTINGS or PING frame, to be acknowledged with this much of the payload.</summary>
        void OnAcknowledge(FrameType type, byte[] payload, int length);

        void OnWindowUsed(int bytes);

        void OnMessage(byte[] message);
    }

    /// <summary>Reads the server's side of an HTTP/2 connection that carries one gRPC call.</summary>
    internal sealed class FrameParser
    {
        private const int MaxMessageBytes = 256 << 20;
        private const int MaxHeaderBytes = 64 << 10;

        private readonly Stream input;
        private readonly IFrameListener listener;
        private readonly byte[] header = new byte[Http2.HeaderBytes];
        private readonly byte[] payload = new byte[Http2.MaxPayloadBytes];
        private readonly MemoryStream headerBlock = new MemoryStream();
        private readonly MemoryStream partial = new MemoryStream();
        private int messageBytes = -1; // Negative while the prefix is being read.
        private bool greeted;
        private bool lastHeaders;
        private bool goingAway;

        public FrameParser(Stream input, IFrameListener listener)
        {
            this.input = input;
            this.listener = listener;
        }

        /// <summary>Returns when the call has ended with the status OK, and throws at any other end.</summary>
        public void Run()
        {
            while(ReadFrame())
            {
            }
        }

        private static void Require(bool condition, string otherwise)
        {
            if(!condition)
            {
                throw new WireException(otherwise);
            }
        }

        private static void RequireWellFormed(bool condition) => Require(condition, "it sent a malformed HTTP/2 frame");

        private bool ReadFrame()
        {
            Fill(header, header.Length);
            var length = Http2.Get(header, 0, Http2.LengthBytes);
            var type = (FrameType)header[Http2.TypeAt];
            int flags = header[Http2.FlagsAt];
            var stream = Http2.Get(header, Http2.StreamAt, sizeof(int));
            Require(greeted || type == FrameType.Settings, "it does not speak HTTP/2 without TLS");
            greeted = true;
            RequireWellFormed(length <= payload.Length && stream <= Http2.OnlyStream && type != FrameType.PushPromise);
            Fill(payload, length);
            switch(type)
            {
            case FrameType.Data:
                ReadData(length, flags);
                return true;
            case FrameType.Headers:
            case FrameType.Continuation:
                return ReadHeaders(type, length, flags);
            default:
                ReadControl(type, length, flags, stream);
                return true;
            }
        }

        private void ReadControl(FrameType type, int length, int flags, int stream)
        {
            if((type == FrameType.Settings || type == FrameType.Ping) && (flags & Http2.Ack) != 0)
            {
                return;
            }
            switch(type)
            {
            case FrameType.Settings:
                ReadSettings(length);
                break;
            case FrameType.Ping:
                RequireWellFormed(length == Http2.PingBytes);
                listener.OnAcknowledge(type, payload, length);
                break;
            case FrameType.WindowUpdate:
                RequireWellFormed(length == sizeof(int));
                listener.OnWindowUpdate(stream, Word(0));
                break;
            case FrameType.ResetStream:
                RequireWellFormed(length == sizeof(int));
                throw new WireException($"it reset the stream (HTTP/2 error {Word(0)})");
            case FrameType.GoAway:
                RequireWellFormed(length >= 2 * sizeof(int));
                goingAway = true;
                // A server that shuts down in good order lets the calls under way finish.
                Require(Word(0) >= Http2.OnlyStream && Word(1) == 0, $"it sent GOAWAY (HTTP/2 error {Word(1)})");
                break;
            }
        }

        private void ReadSettings(int length)
        {
            RequireWellFormed(length % Http2.SettingBytes == 0);
            for(var at = 0; at < length; at += Http2.SettingBytes)
            {
                if((Setting)Http2.Get(payload, at, sizeof(short)) == Setting.InitialWindowSize)
                {
                    listener.OnInitialWindow(Http2.Get(payload, at + sizeof(short), sizeof(int)));
                }
            }
            listener.OnAcknowledge(FrameType.Settings, payload, 0);
        }

        private void ReadData(int length, int flags)
        {
            listener.OnWindowUsed(length);
            var data = Content(length, flags & Http2.Padded);
            for(int at = data.Offset, end = at + data.Count; at < end || messageBytes == 0;)
            {
                var wanted = (messageBytes < 0 ? Http2.MessagePrefixBytes : messageBytes) - (int)partial.Length;
                var taken = Math.Min(wanted, end - at);
                partial.Write(payload, at, taken);
                at += taken;
                if(taken == wanted)
                {
                    EndPart();
                }
            }
            Require((flags & Http2.EndStream) == 0, "it ended the stream without a gRPC status");
        }

        private void EndPart()
        {
            var part = partial.ToArray();
            partial.SetLength(0);
            if(messageBytes >= 0)
            {
                messageBytes = -1;
                listener.OnMessage(part);
                return;
            }
            Require(part[0] == 0, "it sent a compressed message");
            messageBytes = Http2.Get(part, 1, sizeof(int));
            Require(part[1] <= sbyte.MaxValue && messageBytes <= MaxMessageBytes, "it sent a message over 256 MiB");
        }

        private bool ReadHeaders(FrameType type, int length, int flags)
        {
            var isFirst = type == FrameType.Headers;
            lastHeaders |= isFirst && (flags & Http2.EndStream) != 0;
            var piece = Content(length, isFirst ? flags : 0);
            headerBlock.Write(payload, piece.Offset, piece.Count);
            Require(headerBlock.Length <= MaxHeaderBytes, "it sent over 64 KiB of headers");
            if((flags & Http2.EndHeaders) == 0)
            {
                return true;
            }
            var headers = new Dictionary<string, string> { [":status"] = "200", ["grpc-message"] = "" };
            Hpack.Decode(headerBlock.GetBuffer(), (int)headerBlock.Length, headers);
            headerBlock.SetLength(0);
            Require(headers[":status"] == "200", $"it answered with HTTP status {headers[":status"]}");
            if(lastHeaders)
            {
                Require(headers.TryGetValue("grpc-status", out var status), "it ended the stream without a gRPC status");
                var detail = Http2.Unescape(headers["grpc-message"]);
                Require(status == "0", $"it ended the call with gRPC status {status} {detail}".TrimEnd());
            }
            return !lastHeaders;
        }

        /// <summary>The payload without its padding and priority.</summary>
        private ArraySegment<byte> Content(int length, int flags)
        {
            var padded = (flags & Http2.Padded) != 0;
            var from = (padded ? 1 : 0) + ((flags & Http2.Priority) != 0 ? Http2.PriorityBytes : 0);
            var to = length - (padded ? payload[0] : 0);
            RequireWellFormed(from <= to);
            return new ArraySegment<byte>(payload, from, to - from);
        }

        private int Word(int index) => Http2.Get(payload, index * sizeof(int), sizeof(int));

        private void Fill(byte[] buffer, int length)
        {
            for(var at = 0; at < length;)
            {
                var count = input.Read(buffer, at, length - at);
                Require(count > 0, goingAway ? "it shut down" : "it closed the connection");
                at += count;
            }
        }
    }
}

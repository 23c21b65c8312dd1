namespace LcdSimWire
{
    using System;
    using System.IO;
    using System.Text;

    /// <summary>
    /// Writes whole HTTP/2 frames from any thread. A failed write only shuts the socket: the reader then ends
    /// the call, having first read what the server may have said about the cause.
    /// </summary>
    internal sealed class FrameWriter
    {
        private readonly Connection connection;
        private readonly byte[] frame = new byte[Http2.HeaderBytes + Http2.MaxPayloadBytes];
        private readonly byte[] prefix = new byte[Http2.MessagePrefixBytes];

        public FrameWriter(Connection connection)
        {
            this.connection = connection;
        }

        public void Greet(int windowBytes)
        {
            Send(Encoding.ASCII.GetBytes(Http2.Preface), Http2.Preface.Length);
            var names = new[] { Setting.HeaderTableSize, Setting.EnablePush, Setting.InitialWindowSize };
            var values = new[] { 0, 0, windowBytes };
            var settings = new byte[names.Length * Http2.SettingBytes];
            for(var i = 0; i < names.Length; i++)
            {
                Http2.Put(settings, i * Http2.SettingBytes, sizeof(short), (int)names[i]);
                Http2.Put(settings, i * Http2.SettingBytes + sizeof(short), sizeof(int), values[i]);
            }
            Write(FrameType.Settings, 0, Http2.Connection, settings, settings.Length);
            WindowUpdate(Http2.Connection, windowBytes - Http2.FirstWindowBytes);
        }

        public void Request(string authority, string method, string token)
        {
            var block = new ProtoWriter();
            Hpack.Encode(block, ":method", "POST");
            Hpack.Encode(block, ":scheme", "http");
            Hpack.Encode(block, ":path", method);
            Hpack.Encode(block, ":authority", authority);
            Hpack.Encode(block, "content-type", "application/grpc");
            Hpack.Encode(block, "te", "trailers");
            if(token != null)
            {
                Hpack.Encode(block, "authorization", "Bearer " + token);
            }
            Write(FrameType.Headers, Http2.EndHeaders, Http2.OnlyStream, block.Buffer, block.Length);
        }

        /// <summary>Sends part of a message, whose gRPC prefix lies at the indices below 0.</summary>
        public void Data(ProtoWriter message, int from, int count)
        {
            lock(frame)
            {
                var ofPrefix = Math.Max(0, Math.Min(-from, count));
                if(ofPrefix > 0)
                {
                    Http2.Put(prefix, 1, sizeof(int), message.Length);
                    Array.Copy(prefix, prefix.Length + from, frame, Http2.HeaderBytes, ofPrefix);
                }
                Array.Copy(message.Buffer, Math.Max(0, from), frame, Http2.HeaderBytes + ofPrefix, count - ofPrefix);
                SendFrame(FrameType.Data, 0, Http2.OnlyStream, count);
            }
        }

        public void WindowUpdate(int stream, int bytes)
        {
            lock(frame)
            {
                Http2.Put(frame, Http2.HeaderBytes, sizeof(int), bytes);
                SendFrame(FrameType.WindowUpdate, 0, stream, sizeof(int));
            }
        }

        public void Write(FrameType type, int flags, int stream, byte[] payload, int length)
        {
            lock(frame)
            {
                Array.Copy(payload, 0, frame, Http2.HeaderBytes, length);
                SendFrame(type, flags, stream, length);
            }
        }

        private void SendFrame(FrameType type, int flags, int stream, int length)
        {
            Http2.Put(frame, 0, Http2.LengthBytes, length);
            frame[Http2.TypeAt] = (byte)type;
            frame[Http2.FlagsAt] = (byte)flags;
            Http2.Put(frame, Http2.StreamAt, sizeof(int), stream);
            Send(frame, Http2.HeaderBytes + length);
        }

        private void Send(byte[] bytes, int length)
        {
            try
            {
                connection.Stream.Write(bytes, 0, length);
            }
            catch(Exception e) when(e is IOException || e is InvalidOperationException)
            {
                connection.Shut();
            }
        }
    }
}

namespace LcdSimWire
{
    using System;
    using System.Collections.Generic;
    using System.Diagnostics;
    using System.IO;
    using System.Threading;

    /// <summary>
    /// One two-way gRPC call on a connection of its own. A thread reads all the time, so pings are answered
    /// during a pause. No wait outlasts a peer that stays silent for longer than the patience.
    /// </summary>
    internal sealed class GrpcCall : IFrameListener, IDisposable
    {
        private const int ReceiveWindowBytes = 4 << 20;

        private readonly object state = new object();
        private readonly Stopwatch silence = Stopwatch.StartNew();
        private readonly Queue<byte[]> inbox = new Queue<byte[]>();
        private readonly Connection connection;
        private readonly FrameWriter frames;
        private readonly TimeSpan patience;
        private readonly Func<byte[], bool> consume;
        private readonly Action<string> ended;
        private long connectionWindow = Http2.FirstWindowBytes;
        private long streamWindow = Http2.FirstWindowBytes;
        private int initialWindow = Http2.FirstWindowBytes;
        private int windowUsed;
        private string end;

        /// <param name="consume">Sees each message on the reading thread; false leaves it for Receive.</param>
        /// <param name="ended">Told on the reading thread, once, why the call is over.</param>
        public GrpcCall(Connection connection, TimeSpan patience, Func<byte[], bool> consume, Action<string> ended)
        {
            this.connection = connection;
            this.patience = patience;
            this.consume = consume;
            this.ended = ended;
            frames = new FrameWriter(connection);
        }

        public void Start(string authority, string method, string token)
        {
            frames.Greet(ReceiveWindowBytes);
            frames.Request(authority, method, token);
            new Thread(Read) { IsBackground = true, Name = "lcdsim reader" }.Start();
        }

        /// <summary>Sends a message, as fast as the peer's windows allow. One thread at a time.</summary>
        public void Send(ProtoWriter message)
        {
            // The prefix counts as the bytes before index 0.
            for(var at = -Http2.MessagePrefixBytes; at < message.Length;)
            {
                var count = TakeWindow(Math.Min(message.Length - at, Http2.MaxPayloadBytes));
                frames.Data(message, at, count);
                at += count;
            }
        }

        public byte[] Receive()
        {
            lock(state)
            {
                silence.Restart();
                while(inbox.Count == 0)
                {
                    AwaitPeer();
                }
                return inbox.Dequeue();
            }
        }

        public void Dispose() => End("the connection was closed from this side");

        void IFrameListener.OnInitialWindow(int bytes)
        {
            OnWindowUpdate(Http2.OnlyStream, bytes - initialWindow);
            initialWindow = bytes;
        }

        public void OnWindowUpdate(int stream, int bytes)
        {
            lock(state)
            {
                connectionWindow += stream == Http2.Connection ? bytes : 0;
                streamWindow += stream == Http2.Connection ? 0 : bytes;
                Monitor.PulseAll(state);
            }
        }

        void IFrameListener.OnAcknowledge(FrameType type, byte[] payload, int length) =>
            frames.Write(type, Http2.Ack, Http2.Connection, payload, length);

        void IFrameListener.OnWindowUsed(int bytes)
        {
            windowUsed += bytes;
            if(windowUsed >= ReceiveWindowBytes / 2)
            {
                frames.WindowUpdate(Http2.Connection, windowUsed);
                frames.WindowUpdate(Http2.OnlyStream, windowUsed);
                windowUsed = 0;
            }
        }

        void IFrameListener.OnMessage(byte[] message)
        {
            var consumed = consume(message);
            lock(state)
            {
                // Only messages count as signs of life: a proxy answers pings for a dead server.
                silence.Restart();
                if(!consumed)
                {
                    inbox.Enqueue(message);
                    Monitor.PulseAll(state);
                }
            }
        }

        private int TakeWindow(int wanted)
        {
            lock(state)
            {
                silence.Restart();
                while(end != null || Math.Min(connectionWindow, streamWindow) <= 0)
                {
                    AwaitPeer();
                }
                var granted = (int)Math.Min(wanted, Math.Min(connectionWindow, streamWindow));
                connectionWindow -= granted;
                streamWindow -= granted;
                return granted;
            }
        }

        private void AwaitPeer()
        {
            var left = patience - silence.Elapsed;
            if(left <= TimeSpan.Zero)
            {
                End(FormattableString.Invariant($"it was silent for {patience.TotalSeconds} s"));
            }
            if(end != null)
            {
                throw new WireException(end);
            }
            Monitor.Wait(state, left);
        }

        private void Read()
        {
            try
            {
                new FrameParser(new BufferedStream(connection.Stream), this).Run();
                End("it ended the stream");
            }
            catch(WireException e)
            {
                End(e.Message);
            }
            catch(Exception e) when(e is IOException || e is InvalidOperationException || e is NotSupportedException)
            {
                End("the connection broke: " + e.GetBaseException().Message);
            }
            ended(end);
        }

        private void End(string why)
        {
            lock(state)
            {
                end = end ?? why;
                Monitor.PulseAll(state);
            }
            connection.Dispose();
        }
    }
}

namespace LcdSimWire
{
    using System;

    /// <summary>One run on a kernel, for one thread at a time. Every failure is a WireException.</summary>
    internal sealed class KernelStream : IDisposable
    {
        private const int ProtocolVersion = 1;
        private const string Method = "/lcdsim.v1.KernelService/Simulate";

        private readonly GrpcCall call;
        private readonly Action<ProtoReader> found;
        private volatile bool over;

        /// <param name="found">Takes each Finding, on another thread.</param>
        /// <param name="lost">Told why, on another thread, if the run ends without a report.</param>
        public KernelStream(string address, string token, TimeSpan patience, Action<ProtoReader> found, Action<string> lost)
        {
            this.found = found;
            call = new GrpcCall(Connection.Open(address, token, patience), patience, Consume, why =>
            {
                if(!over)
                {
                    lost(why);
                }
            });
            call.Start(address, Method, token);
        }

        /// <summary>Sent by Flush and Sync.</summary>
        public BatchWriter Batch { get; } = new BatchWriter();

        /// <summary>Completes an Open message with what this class needs, and returns the Opened.</summary>
        public ProtoReader Open(ProtoWriter open)
        {
            open.Number(OpenField.ProtocolVersion, ProtocolVersion)
                .Flag(OpenField.StreamFindings, true)
                .Flag(OpenField.Heartbeats, true);
            call.Send(new ProtoWriter().Nested(SimulateRequestField.Open, open));
            var opened = Await(SimulateResponseField.Opened);
            if(opened.Number(OpenedField.ProtocolVersion) != ProtocolVersion)
            {
                throw new WireException($"it does not speak protocol version {ProtocolVersion}");
            }
            return opened;
        }

        public void Flush() => call.Send(Batch.TakeRequest());

        /// <summary>Runs the kernel through a time, and returns the Synced.</summary>
        public ProtoReader Sync(long timePs, bool frames)
        {
            Batch.Sync(timePs, frames);
            Flush();
            return Await(SimulateResponseField.Synced);
        }

        /// <summary>Ends the run, and returns the Report.</summary>
        public ProtoReader Finish(long timePs, string incomplete)
        {
            Flush();
            var finish = new ProtoWriter().Number(FinishField.TimePs, timePs).Text(FinishField.Incomplete, incomplete);
            call.Send(new ProtoWriter().Nested(SimulateRequestField.Finish, finish));
            return Await(SimulateResponseField.Report);
        }

        public void Dispose()
        {
            over = true;
            call.Dispose();
        }

        private ProtoReader Await(int kind)
        {
            var response = new ProtoReader(call.Receive());
            if(!response.Has(kind))
            {
                throw new WireException("it answered out of turn");
            }
            return response.Message(kind);
        }

        // Heartbeats, waveforms and kinds that a later kernel adds need nothing done.
        private bool Consume(byte[] message)
        {
            var response = new ProtoReader(message);
            if(response.Has(SimulateResponseField.Error))
            {
                throw new WireException(response.Message(SimulateResponseField.Error).Text(ErrorField.Message));
            }
            if(response.Has(SimulateResponseField.Finding))
            {
                found(response.Message(SimulateResponseField.Finding));
            }
            var isReport = response.Has(SimulateResponseField.Report);
            over = over || isReport;
            return !(isReport || response.Has(SimulateResponseField.Opened) || response.Has(SimulateResponseField.Synced));
        }
    }
}

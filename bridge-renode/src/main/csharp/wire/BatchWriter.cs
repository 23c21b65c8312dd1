namespace LcdSimWire
{
    /// <summary>The timing of a transaction, encoded once and sent many times.</summary>
    internal sealed class Timing
    {
        /// <param name="field">Which of Transaction's timings this is.</param>
        public Timing(int field, ProtoWriter encoded)
        {
            Field = field;
            Encoded = encoded;
        }

        public int Field { get; }

        public ProtoWriter Encoded { get; }
    }

    /// <summary>Gathers what the MCU does into a Batch. Once its buffers have grown, it allocates nothing.</summary>
    internal sealed class BatchWriter
    {
        private const int FullBytes = 8 << 10;

        private readonly ProtoWriter deltas = new ProtoWriter();
        private readonly ProtoWriter signals = new ProtoWriter();
        private readonly ProtoWriter values = new ProtoWriter();
        private readonly ProtoWriter unknowns = new ProtoWriter();
        private readonly ProtoWriter programCounters = new ProtoWriter();
        private readonly ProtoWriter item = new ProtoWriter();
        private readonly ProtoWriter activity = new ProtoWriter();
        private readonly ProtoWriter batch = new ProtoWriter();
        private readonly ProtoWriter request = new ProtoWriter();
        private long startPs;

        /// <summary>The latest time that has been written. No later item may be earlier.</summary>
        public long TimePs { get; private set; }

        /// <summary>The address of the instruction behind the items that follow, or 0 if not known.</summary>
        public ulong ProgramCounter { get; set; }

        public bool IsFull => batch.Length + deltas.Length >= FullBytes;

        /// <param name="released">The lines that the MCU does not drive; their bits of the value are 0.</param>
        public void Change(long timePs, int signal, ulong value, ulong released)
        {
            if(deltas.Length == 0)
            {
                startPs = TimePs;
            }
            deltas.Varint((ulong)(timePs - TimePs));
            signals.Varint((ulong)signal);
            values.Varint(value);
            unknowns.Varint(released);
            programCounters.Varint(ProgramCounter);
            TimePs = timePs;
        }

        public void Sample(long timePs, int signal, ulong bits)
        {
            Begin(timePs)
                .Number(SampleField.TimePs, timePs)
                .Number(SampleField.Signal, signal)
                .Number(SampleField.Bits, (long)bits)
                .Number(SampleField.ProgramCounter, (long)ProgramCounter);
            AddItem(ActivityField.Sample);
        }

        public void Transaction(long timePs, int chip, int address, byte[] data, bool read, Timing timing)
        {
            Begin(timePs)
                .Number(TransactionField.TimePs, timePs)
                .Number(TransactionField.Chip, chip)
                .Number(TransactionField.Address, address)
                .Bytes(TransactionField.Data, data, data.Length)
                .Flag(TransactionField.Read, read)
                .Nested(timing.Field, timing.Encoded)
                .Number(TransactionField.ProgramCounter, (long)ProgramCounter);
            AddItem(ActivityField.Transaction);
        }

        public void Sync(long timePs, bool frames) =>
            batch.Nested(BatchField.Sync, Begin(timePs).Number(SyncField.TimePs, timePs).Flag(SyncField.Frames, frames));

        /// <summary>Ends the batch. The request that it returns lasts until the next call.</summary>
        public ProtoWriter TakeRequest()
        {
            EndChanges();
            request.Clear().Nested(SimulateRequestField.Batch, batch);
            batch.Clear();
            return request;
        }

        private ProtoWriter Begin(long timePs)
        {
            EndChanges();
            TimePs = timePs;
            return item.Clear();
        }

        private void EndChanges()
        {
            if(deltas.Length == 0)
            {
                return;
            }
            item.Clear()
                .Number(ChangesField.StartPs, startPs)
                .Nested(ChangesField.DeltaPs, deltas)
                .Nested(ChangesField.Signal, signals)
                .Nested(ChangesField.Value, values)
                .Nested(ChangesField.Unknown, unknowns)
                .Nested(ChangesField.ProgramCounter, programCounters);
            AddItem(ActivityField.Changes);
            deltas.Clear();
            signals.Clear();
            values.Clear();
            unknowns.Clear();
            programCounters.Clear();
        }

        private void AddItem(int kind) => batch.Nested(BatchField.Activities, activity.Clear().Nested(kind, item));
    }
}

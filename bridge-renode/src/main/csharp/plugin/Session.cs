namespace Antmicro.Renode.Peripherals.LcdSim
{
    using System;
    using System.Collections.Generic;
    using System.Linq;
    using System.Threading;
    using Antmicro.Renode.Peripherals.CPU;
    using LcdSimWire;

    /// <summary>
    /// A run as the peripherals see it, from any thread. No call throws: once the run has finished or the
    /// kernel is lost, writes go nowhere and reads return what an empty bus would.
    /// </summary>
    internal sealed class Session : IDisposable
    {
        private const byte EmptyBus = 0xFF;

        // Sends what has gathered, and shows the server that a paused machine is still there.
        private static readonly TimeSpan FlushPeriod = TimeSpan.FromSeconds(1);

        private readonly object gate = new object();
        private readonly KernelStream stream;
        private readonly VirtualClock clock;
        private readonly ChipOutputs outputs;
        private readonly Action<string> lost;
        private readonly Timer flusher;
        private ProtoReader[] frames = new ProtoReader[0];
        private long accessPs;
        private bool accessedSinceTick;
        private bool forecastHolds;
        private bool framesHold;
        private volatile bool over;

        public Session(KernelStream stream, ProtoReader opened, VirtualClock clock, Action<string> lost)
        {
            this.stream = stream;
            this.clock = clock;
            this.lost = lost;
            outputs = new ChipOutputs(opened);
            flusher = new Timer(_ => Guarded(Tick), null, FlushPeriod, FlushPeriod);
        }

        /// <summary>Null until the run has finished.</summary>
        public ProtoReader Report { get; private set; }

        private long NowPs => Math.Max(clock.ElapsedPs, stream.Batch.TimePs);

        /// <param name="newStore">False if the change shares its store, and so its time, with the one before.</param>
        public void Change(int signal, ulong value, ulong released, bool newStore)
        {
            var cpu = clock.CatchUp();
            lock(gate)
            {
                if(over)
                {
                    return;
                }
                accessPs = newStore ? BeginAccess(cpu) : Math.Max(accessPs, stream.Batch.TimePs);
                stream.Batch.Change(accessPs, signal, value, released);
                Wrote();
            }
        }

        /// <summary>The MCU reads some lines, which have the given levels unless a chip drives them.</summary>
        public ulong Sample(int signal, ulong lines, ulong levels)
        {
            var cpu = clock.CatchUp();
            Guarded(() =>
            {
                var timePs = BeginAccess(cpu);
                stream.Batch.Sample(timePs, signal, lines);
                if(!forecastHolds)
                {
                    Sync(timePs, false);
                }
                levels = outputs.Overlay(signal, timePs, levels);
                FlushIfFull();
            });
            return levels;
        }

        /// <summary>Sends a transfer to the chips on a bus. Returns its first byte as read.</summary>
        public byte Transfer(int[] chips, int address, byte[] data, bool read, Waveform waveform)
        {
            var cpu = clock.CatchUp();
            lock(gate)
            {
                if(over)
                {
                    return EmptyBus;
                }
                var timePs = BeginAccess(cpu);
                foreach(var chip in chips)
                {
                    stream.Batch.Transaction(timePs, chip, address, data, read, waveform.Timing);
                }
                clock.Occupy(cpu, timePs + waveform.DurationPs(data.Length));
                Wrote();
                return read ? AwaitRead(timePs) : EmptyBus;
            }
        }

        /// <summary>What a chip shows now, or last showed; null if that was never learnt.</summary>
        public ProtoReader Frame(int chip)
        {
            Guarded(() =>
            {
                if(!framesHold || NowPs > stream.Batch.TimePs)
                {
                    frames = Sync(NowPs, true).Messages(SyncedField.Frames).ToArray();
                    framesHold = true;
                }
            });
            return frames.ElementAtOrDefault(chip);
        }

        /// <summary>Returns once every finding so far has arrived.</summary>
        public void CatchUp() => Guarded(() => Sync(NowPs, false));

        public void Finish() => Guarded(() =>
        {
            Report = stream.Finish(NowPs, clock.Doubt);
            frames = Report.Messages(ReportField.Chips).Select(chip => chip.Message(ChipReportField.Frame)).ToArray();
            Dispose();
        });

        public void Dispose()
        {
            over = true;
            flusher.Dispose();
            stream.Dispose();
        }

        private void Tick()
        {
            // Without a Sync, the last access before a rest is neither judged nor shown until the next.
            var pastPs = clock.ElapsedPs - 1;
            if(!accessedSinceTick && pastPs > stream.Batch.TimePs)
            {
                Sync(pastPs, false);
            }
            else
            {
                stream.Flush();
            }
            accessedSinceTick = false;
        }

        /// <summary>Notes which instruction makes an access, and returns its time.</summary>
        private long BeginAccess(BaseCPU cpu)
        {
            accessedSinceTick = true;
            stream.Batch.ProgramCounter = cpu?.PC.RawValue ?? 0;
            return Math.Max(clock.Stamp(cpu), stream.Batch.TimePs);
        }

        private byte AwaitRead(long timePs)
        {
            IEnumerable<byte[]> answers = new byte[0][];
            Guarded(() => answers = Sync(timePs, false).Blobs(SyncedField.ReadData));
            return answers.SelectMany(answer => answer.Take(1)).Aggregate(EmptyBus, (bus, next) => (byte)(bus & next));
        }

        private ProtoReader Sync(long timePs, bool withFrames)
        {
            var synced = stream.Sync(timePs, withFrames);
            outputs.Update(synced);
            forecastHolds = true;
            framesHold = false;
            return synced;
        }

        private void Wrote()
        {
            forecastHolds = framesHold = false;
            FlushIfFull();
        }

        private void FlushIfFull()
        {
            if(stream.Batch.IsFull)
            {
                Guarded(stream.Flush);
            }
        }

        private void Guarded(Action action)
        {
            lock(gate)
            {
                try
                {
                    if(!over)
                    {
                        action();
                    }
                }
                catch(WireException e)
                {
                    if(!over)
                    {
                        lost(e.Message);
                    }
                    Dispose();
                }
            }
        }
    }
}

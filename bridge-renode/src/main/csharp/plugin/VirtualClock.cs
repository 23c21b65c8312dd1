namespace Antmicro.Renode.Peripherals.LcdSim
{
    using System;
    using System.Linq;
    using Antmicro.Renode.Core;
    using Antmicro.Renode.Peripherals.CPU;
    using Antmicro.Renode.Time;
    using Antmicro.Renode.Utilities;

    /// <summary>Gives each access its virtual time, and holds the CPU back while a bus is busy.</summary>
    internal sealed class VirtualClock
    {
        public const long PsPerSecond = 1000000000000;

        private const long PsPerNs = 1000;
        private const long NsPerUs = 1000;

        private readonly IMachine machine;
        private readonly BaseCPU[] cpus;
        private readonly uint[] mips;
        private readonly long instructionPs;
        private long nextAccessPs;
        private long busFreePs;
        private long stalledUntilPs;

        public VirtualClock(IMachine machine)
        {
            this.machine = machine;
            cpus = machine.SystemBus.GetCPUs().OfType<BaseCPU>().ToArray();
            mips = cpus.Select(cpu => cpu.PerformanceInMips).ToArray();
            // Without this, all the accesses of a translation block get one time.
            foreach(var cpu in cpus.OfType<TranslationCPU>())
            {
                cpu.MaximumBlockSize = 1;
            }
            // Renode counts only those multiples of an instruction that are whole nanoseconds.
            StepPs = mips.Select(rate => NsPerUs / (long)Misc.GCD(rate, NsPerUs)).DefaultIfEmpty(1).Max() * PsPerNs;
            instructionPs = NsPerUs * PsPerNs / mips.DefaultIfEmpty((uint)NsPerUs).Max();
        }

        /// <summary>The resolution of all times.</summary>
        public long StepPs { get; }

        public long ElapsedPs => (long)machine.LocalTimeSource.ElapsedVirtualTime.TotalNanoseconds * PsPerNs;

        /// <summary>Why the times of this run cannot be trusted, or "".</summary>
        public string Doubt =>
            cpus.Any(cpu => cpu.EmulationState == EmulationCPUState.Aborted) ? "the CPU aborted"
            : !cpus.Select(cpu => cpu.PerformanceInMips).SequenceEqual(mips) ? "PerformanceInMips changed during the run"
            : cpus.OfType<TranslationCPU>().Any(cpu => cpu.MaximumBlockSize != 1) ? "MaximumBlockSize is no longer 1"
            : "";

        /// <summary>Brings Renode's time up to this instruction. Timers may fire, so hold no lock.</summary>
        /// <returns>The CPU whose thread this is, or null.</returns>
        public BaseCPU CatchUp()
        {
            foreach(var cpu in cpus)
            {
                if(cpu.OnPossessedThread)
                {
                    cpu.SyncTime();
                    return cpu;
                }
            }
            return null;
        }

        /// <summary>
        /// The time of a new access. Accesses within one step are put an instruction apart, so that only the
        /// changes of one store share a time.
        /// </summary>
        public long Stamp(BaseCPU cpu)
        {
            var timePs = Math.Max(ElapsedPs, nextAccessPs);
            nextAccessPs = timePs + instructionPs;
            // A transfer by DMA, off the CPU's thread, is paid for here.
            Stall(cpu);
            return timePs;
        }

        /// <summary>Keeps the CPU from running until a transfer has ended.</summary>
        public void Occupy(BaseCPU cpu, long endPs)
        {
            busFreePs = endPs;
            nextAccessPs = endPs + instructionPs;
            Stall(cpu);
        }

        private void Stall(BaseCPU cpu)
        {
            if(cpu == null || busFreePs <= stalledUntilPs)
            {
                return;
            }
            var fromPs = Math.Max(ElapsedPs, stalledUntilPs);
            var stallPs = Math.Max(0, busFreePs - fromPs + StepPs - 1) / StepPs * StepPs;
            stalledUntilPs = fromPs + stallPs;
            if(stallPs > 0)
            {
                cpu.SkipTime(TimeInterval.FromNanoseconds((ulong)(stallPs / PsPerNs)));
            }
        }
    }
}

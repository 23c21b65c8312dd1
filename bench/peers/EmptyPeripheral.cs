namespace Antmicro.Renode.Peripherals.Miscellaneous
{
    using Antmicro.Renode.Core;
    using Antmicro.Renode.Peripherals.CPU;

    /// <summary>Learns the exact time of each change of its pins, and does nothing with it.</summary>
    public sealed class EmptyPeripheral : IGPIOReceiver
    {
        private readonly IMachine machine;

        public EmptyPeripheral(IMachine machine)
        {
            this.machine = machine;
        }

        public ulong LastChangeNs { get; private set; }

        public void OnGPIO(int number, bool value)
        {
            if(machine.SystemBus.TryGetCurrentCPU(out var cpu))
            {
                ((BaseCPU)cpu).SyncTime();
                LastChangeNs = machine.LocalTimeSource.ElapsedVirtualTime.TotalNanoseconds;
            }
        }

        public void Reset()
        {
        }
    }
}

namespace Antmicro.Renode.Peripherals.LcdSim
{
    using System.Linq;
    using Antmicro.Renode.Core;
    using Antmicro.Renode.Logging;
    using Antmicro.Renode.Peripherals.GPIOPort;

    /// <summary>A port whose registers are unknown. Renode tells its levels, but not which pins are inputs.</summary>
    internal sealed class OutputOnlyPort : GpioPort, IGPIOReceiver
    {
        private ulong levels;
        private ulong? lastStore;

        public OutputOnlyPort(IMachine machine, BaseGPIOPort port) : base(machine, port)
        {
        }

        public void OnGPIO(int number, bool value)
        {
            levels = value ? levels | 1UL << number : levels & ~(1UL << number);
            // The pins of one store come one by one, with the same count of instructions.
            var store = Machine.SystemBus.TryGetCurrentCPU(out var cpu) ? cpu.ExecutedInstructions : (ulong?)null;
            Publish(levels, 0, store == null || store != lastStore);
            lastStore = store;
        }

        /// <summary>The port's own reset arrives through OnGPIO.</summary>
        public override void Reset()
        {
        }

        protected override void Follow()
        {
            if(Answering != 0)
            {
                Kernel.Log(LogLevel.Warning, "{0} is followed as outputs only: firmware cannot read a chip through it", Name);
            }
            foreach(var pin in Port.Connections.Where(pin => pin.Key < MaxWidth && (Wired >> pin.Key & 1) != 0))
            {
                levels |= pin.Value.IsSet ? 1UL << pin.Key : 0;
            }
            Publish(levels, 0, true);
            foreach(var pin in Port.Connections.Where(pin => pin.Key < MaxWidth && (Wired >> pin.Key & 1) != 0))
            {
                pin.Value.Connect(this, pin.Key);
            }
        }
    }
}

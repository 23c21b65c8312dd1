namespace Antmicro.Renode.Peripherals.LcdSim
{
    using Antmicro.Renode.Core;
    using Antmicro.Renode.Peripherals.Bus;
    using Antmicro.Renode.Peripherals.GPIOPort;

    /// <summary>
    /// A port that is followed through the firmware's accesses to its registers, which show whole stores,
    /// directions, open drains and the moment of each read.
    /// </summary>
    internal abstract class RegisterPort : GpioPort
    {
        protected RegisterPort(IMachine machine, BaseGPIOPort port) : base(machine, port)
        {
        }

        // Masks over the pins.
        protected uint Latch { get; set; }

        protected uint Outputs { get; set; }

        protected uint OpenDrain { get; set; }

        protected uint PullUps { get; set; }

        protected uint PullDowns { get; set; }

        protected abstract long InputRegister { get; }

        private uint Released => ~Outputs | (OpenDrain & Latch);

        // An open-drain output is taken to have a resistor on the board.
        private uint RestHigh => PullUps | (Outputs & OpenDrain) | (uint)PulledUp;

        public override void Reset()
        {
            Latch = Outputs = OpenDrain = PullUps = PullDowns = 0;
            PublishPins();
        }

        /// <summary>Takes a store into the masks.</summary>
        protected abstract void Decode(long offset, uint value);

        protected override void Follow()
        {
            var registers = (IBusPeripheral)Port;
            Machine.SystemBus.SetHookBeforePeripheralWrite<uint>(registers, Write);
            Machine.SystemBus.SetHookAfterPeripheralRead<uint>(registers, Read);
            PublishPins();
        }

        protected uint Write(uint value, long offset)
        {
            Decode(offset, value);
            PublishPins();
            return value;
        }

        protected uint Read(uint value, long offset)
        {
            if(offset != InputRegister)
            {
                return value;
            }
            var listening = Answering & Released;
            ulong levels = (Latch & ~Released) | (RestHigh & Released);
            if(listening != 0)
            {
                levels = (levels & ~listening) | (Kernel.Session.Sample(Signal, listening, levels) & listening);
            }
            return (uint)((value & ~Wired) | (levels & Wired));
        }

        // The protocol has no weak level, so a resistor counts as a driver on lines that no chip drives.
        private void PublishPins()
        {
            var held = (PullUps | PullDowns | (Outputs & OpenDrain)) & ~Answering;
            Publish((Latch & ~Released) | (RestHigh & ~PullDowns & Released), Released & ~held, true);
        }
    }
}

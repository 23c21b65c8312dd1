namespace Antmicro.Renode.Peripherals.LcdSim
{
    using Antmicro.Renode.Core;
    using Antmicro.Renode.Peripherals.Bus;
    using Antmicro.Renode.Peripherals.GPIOPort;

    /// <summary>An STM32 GPIO port. A pin in its alternate function counts as not driven.</summary>
    internal sealed class Stm32Port : RegisterPort
    {
        private const long Moder = 0x00, Otyper = 0x04, Pupdr = 0x0C, Idr = 0x10, Odr = 0x14, Bsrr = 0x18, Brr = 0x28;
        private const uint ModeOutput = 1, PullUp = 1, PullDown = 2;
        private const int Pins = 16;

        public Stm32Port(IMachine machine, BaseGPIOPort port) : base(machine, port)
        {
        }

        protected override long InputRegister => Idr;

        protected override void Follow()
        {
            base.Follow();
            var registers = (IBusPeripheral)Port;
            Machine.SystemBus.SetHookBeforePeripheralWrite<ushort>(registers, WriteHalf);
            Machine.SystemBus.SetHookAfterPeripheralRead<ushort>(registers, (value, offset) => (ushort)Read(value, offset));
            Machine.SystemBus.SetHookAfterPeripheralRead<uint>(registers, ReadWord);
        }

        protected override void Decode(long offset, uint value)
        {
            switch(offset)
            {
            case Bsrr:
                Latch = (Latch & ~(value >> Pins)) | (ushort)value;
                break;
            case Odr:
                Latch = (ushort)value;
                break;
            case Brr:
                Latch &= ~value;
                break;
            case Moder:
                Outputs = PinsWith(ModeOutput, value);
                break;
            case Otyper:
                OpenDrain = (ushort)value;
                break;
            case Pupdr:
                PullUps = PinsWith(PullUp, value);
                PullDowns = PinsWith(PullDown, value);
                break;
            }
        }

        private static uint PinsWith(uint setting, uint twoBitFields)
        {
            uint pins = 0;
            for(var pin = 0; pin < Pins; pin++)
            {
                pins |= (twoBitFields >> 2 * pin & 3) == setting ? 1u << pin : 0;
            }
            return pins;
        }

        // Renode's OTYPER reads as 0, so a read-modify-write would undo the pins that were set before.
        private uint ReadWord(uint value, long offset) => offset == Otyper ? OpenDrain : Read(value, offset);

        private ushort WriteHalf(ushort value, long offset)
        {
            var register = offset & ~(long)sizeof(ushort);
            var shift = offset == register ? 0 : Pins;
            var old = register == Bsrr || register == Brr ? 0 : ((IDoubleWordPeripheral)Port).ReadDoubleWord(register);
            Write((old & ~((uint)ushort.MaxValue << shift)) | (uint)value << shift, register);
            return value;
        }
    }
}

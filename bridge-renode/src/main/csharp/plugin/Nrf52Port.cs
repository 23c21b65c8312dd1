namespace Antmicro.Renode.Peripherals.LcdSim
{
    using Antmicro.Renode.Core;
    using Antmicro.Renode.Peripherals.GPIOPort;

    /// <summary>An nRF52 GPIO port. Offsets count from 500H, as in Renode.</summary>
    internal sealed class Nrf52Port : RegisterPort
    {
        private const long Out = 0x04, OutSet = 0x08, OutClr = 0x0C, In = 0x10, Dir = 0x14, DirSet = 0x18, DirClr = 0x1C;
        private const long PinCnf = 0x200;
        private const uint CnfOutput = 1, CnfPull = 3 << 2, CnfPullDown = 1 << 2, CnfPullUp = 3 << 2;

        // DRIVE is S0D1 or H0D1.
        private const uint CnfDisconnectsHigh = 6 << 8;

        public Nrf52Port(IMachine machine, BaseGPIOPort port) : base(machine, port)
        {
        }

        protected override long InputRegister => In;

        protected override void Decode(long offset, uint value)
        {
            switch(offset)
            {
            case Out:
                Latch = value;
                break;
            case OutSet:
            case OutClr:
                Latch = With(Latch, value, offset == OutSet);
                break;
            case Dir:
                Outputs = value;
                break;
            case DirSet:
            case DirClr:
                Outputs = With(Outputs, value, offset == DirSet);
                break;
            default:
                if(offset >= PinCnf && offset < PinCnf + Width * sizeof(uint))
                {
                    Configure(1u << (int)(offset - PinCnf) / sizeof(uint), value);
                }
                break;
            }
        }

        private static uint With(uint mask, uint pins, bool set) => set ? mask | pins : mask & ~pins;

        private void Configure(uint pin, uint value)
        {
            Outputs = With(Outputs, pin, (value & CnfOutput) != 0);
            PullUps = With(PullUps, pin, (value & CnfPull) == CnfPullUp);
            PullDowns = With(PullDowns, pin, (value & CnfPull) == CnfPullDown);
            OpenDrain = With(OpenDrain, pin, (value & CnfDisconnectsHigh) == CnfDisconnectsHigh);
        }
    }
}

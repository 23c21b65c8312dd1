namespace Antmicro.Renode.Peripherals.LcdSim
{
    using System.Collections.Generic;
    using Antmicro.Renode.Core;
    using Antmicro.Renode.Logging;
    using Antmicro.Renode.Peripherals.SPI;

    /// <summary>The chips on one SPI controller. Each byte is a transaction.</summary>
    public sealed class SpiDevice : ISPIPeripheral, IControlled
    {
        private const long Stm32Cr1 = 0x00;
        private const uint Cr1Mode = 0x03, Cr1Enable = 0x40, Cr1LsbFirst = 0x80, Cr1BaudMask = 7;
        private const int Cr1BaudShift = 3;

        private const long NrfFrequency = 0x524, NrfConfig = 0x554;
        private const uint NrfLsbFirst = 1, Nrf250Kbps = 0x04000000, Nrf16Mbps = 0x0A000000, Nrf32Mbps = 0x14000000;
        private const long Period16MHzPs = 62500;

        private readonly IMachine machine;
        private readonly Kernel kernel;
        private readonly int[] chips;
        private readonly long coreHz;
        private readonly bool drivesSelect;
        private readonly bool reads;
        private readonly Waveform stated;
        private readonly byte[] data = new byte[1];
        private Controller controller;
        private Waveform derived;
        private long derivedFrom;

        /// <param name="periodPs">With mode and lsbFirst, the board's waveform; 0 takes it from the registers.</param>
        public SpiDevice(IMachine machine, Kernel kernel, string chips, long coreHz, bool drivesSelect, bool reads,
            long periodPs = 0, int mode = 0, bool lsbFirst = false)
        {
            this.machine = machine;
            this.kernel = kernel;
            this.chips = Numbers.Parse(chips);
            this.coreHz = coreHz;
            this.drivesSelect = drivesSelect;
            this.reads = reads;
            stated = periodPs > 0 ? Waveform.Spi(periodPs, mode, lsbFirst, drivesSelect) : null;
        }

        public byte Transmit(byte value)
        {
            if(kernel.Session == null)
            {
                return 0;
            }
            var waveform = controller.IsStm32F4 ? FromStm32() : controller.IsNrf52 ? FromNrf52() : stated;
            if(waveform == null)
            {
                this.Log(LogLevel.Warning, "0x{0:X2} was not sent: the SPI controller is off, or has no clock", value);
                return 0;
            }
            data[0] = value;
            return kernel.Session.Transfer(chips, 0, data, reads, waveform);
        }

        /// <summary>Chip select comes from GPIO, or lasts one byte.</summary>
        public void FinishTransmission()
        {
        }

        public void Reset() => controller?.Reset();

        void IControlled.FindController(Dictionary<IPeripheral, Controller> found)
        {
            controller = Controller.Of(machine, this, coreHz, found);
            controller.RequireOneSource(stated != null, "spi");
        }

        private Waveform FromStm32()
        {
            var cr1 = controller.Read(Stm32Cr1);
            if((cr1 & Cr1Enable) == 0)
            {
                return null;
            }
            var cycles = controller.ApbDivider * (2L << (int)(cr1 >> Cr1BaudShift & Cr1BaudMask));
            return Derive(controller.CyclesPs(cycles), (int)(cr1 & Cr1Mode), (cr1 & Cr1LsbFirst) != 0);
        }

        private Waveform FromNrf52()
        {
            var frequency = controller.Written(NrfFrequency, Nrf250Kbps);
            var config = controller.Written(NrfConfig, 0);
            var periodPs = frequency == Nrf16Mbps ? Period16MHzPs
                : frequency == Nrf32Mbps ? Period16MHzPs / 2
                : Controller.NrfPeriodPs(frequency);
            // CPOL and CPHA lie above ORDER.
            return periodPs == 0 ? null : Derive(periodPs, (int)(config >> 1 & Cr1Mode), (config & NrfLsbFirst) != 0);
        }

        private Waveform Derive(long periodPs, int mode, bool lsbFirst)
        {
            var key = periodPs << 3 | (long)mode << 1 | (lsbFirst ? 1L : 0L);
            if(key != derivedFrom)
            {
                derived = Waveform.Spi(periodPs, mode, lsbFirst, drivesSelect);
                derivedFrom = key;
            }
            return derived;
        }
    }
}

namespace Antmicro.Renode.Peripherals.LcdSim
{
    using System.Collections.Generic;
    using System.Linq;
    using Antmicro.Renode.Core;
    using Antmicro.Renode.Peripherals.Bus;

    /// <summary>A device that must know its controller before the machine starts.</summary>
    internal interface IControlled
    {
        void FindController(Dictionary<IPeripheral, Controller> found);
    }

    /// <summary>The registers of an SPI or I2C controller, as the firmware wrote them.</summary>
    internal sealed class Controller
    {
        private const long RccCfgr = 0x08;
        private const int Ppre1Shift = 10, Ppre2Shift = 13;
        private const uint PpreDivides = 4, PpreExponent = 3;
        private const ulong Apb2Start = 0x40010000;

        private readonly Dictionary<long, uint> written = new Dictionary<long, uint>();
        private readonly IDoubleWordPeripheral registers;
        private readonly IDoubleWordPeripheral rcc;
        private readonly long coreHz;
        private readonly bool onApb2;

        private Controller(IMachine machine, IPeripheral parent, long coreHz)
        {
            this.coreHz = coreHz;
            registers = parent as IDoubleWordPeripheral;
            // By name, so that the plugin compiles on a Renode that has renamed these classes.
            var model = registers?.GetType().Name;
            rcc = machine.GetPeripheralsOfType<IDoubleWordPeripheral>().FirstOrDefault(p => p.GetType().Name == "STM32F4_RCC");
            IsStm32F4 = rcc != null && (model == "STM32SPI" || model == "STM32F4_I2C" || model == "STM32F1_I2C");
            IsNrf52 = model == "NRF52840_SPI" || model == "NRF52840_I2C";
            if(IsStm32F4)
            {
                onApb2 = machine.SystemBus.GetRegistrationPoints(registers).First().Range.StartAddress >= Apb2Start;
            }
            if(IsNrf52)
            {
                // Renode's models drop the registers that set the waveform.
                machine.SystemBus.SetHookBeforePeripheralWrite<uint>(registers, (value, offset) => written[offset] = value);
            }
        }

        public bool IsStm32F4 { get; }

        public bool IsNrf52 { get; }

        /// <summary>How many core cycles an STM32F4's APB clock takes.</summary>
        public int ApbDivider
        {
            get
            {
                var ppre = rcc.ReadDoubleWord(RccCfgr) >> (onApb2 ? Ppre2Shift : Ppre1Shift);
                return (ppre & PpreDivides) == 0 ? 1 : 2 << (int)(ppre & PpreExponent);
            }
        }

        /// <summary>Devices share their controller's object, since Renode keeps one hook a peripheral.</summary>
        public static Controller Of(IMachine machine, IPeripheral device, long coreHz, Dictionary<IPeripheral, Controller> found)
        {
            var parent = machine.GetParentPeripherals(device).First();
            return found.TryGetValue(parent, out var known) ? known : found[parent] = new Controller(machine, parent, coreHz);
        }

        /// <summary>An nRF52's FREQUENCY is a fraction of 16 MHz. Returns 0 if that gives no usable clock.</summary>
        public static long NrfPeriodPs(uint frequency)
        {
            const long Period16MHzPs = 62500;
            const uint Slowest = 1 << 12;
            return frequency < Slowest ? 0 : (Period16MHzPs << 32) / frequency;
        }

        /// <summary>The waveform comes from the registers where they are known, else from the board.</summary>
        public void RequireOneSource(bool boardStatesIt, string section)
        {
            var known = IsStm32F4 || IsNrf52;
            Kernel.Require(known || boardStatesIt, $"mcu.{section} needs a frequency: this controller's registers are unknown");
            Kernel.Require(!known || !boardStatesIt, $"mcu.{section} must give no frequency: the firmware's registers set it");
        }

        public long CyclesPs(long coreCycles) => (long)((decimal)coreCycles * VirtualClock.PsPerSecond / coreHz);

        public uint Read(long offset) => registers.ReadDoubleWord(offset);

        public uint Written(long offset, uint resetValue) => written.TryGetValue(offset, out var value) ? value : resetValue;

        public void Reset() => written.Clear();
    }
}

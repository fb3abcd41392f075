/**
 */
package dev.holdfast.model.impl;

import dev.holdfast.model.*;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;

import org.eclipse.emf.ecore.impl.EFactoryImpl;

import org.eclipse.emf.ecore.plugin.EcorePlugin;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model <b>Factory</b>.
 * <!-- end-user-doc -->
 * @generated
 */
public class HoldfastFactoryImpl extends EFactoryImpl implements HoldfastFactory {
	/**
	 * Creates the default factory implementation.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static HoldfastFactory init() {
		try {
			HoldfastFactory theHoldfastFactory = (HoldfastFactory)EPackage.Registry.INSTANCE.getEFactory(HoldfastPackage.eNS_URI);
			if (theHoldfastFactory != null) {
				return theHoldfastFactory;
			}
		}
		catch (Exception exception) {
			EcorePlugin.INSTANCE.log(exception);
		}
		return new HoldfastFactoryImpl();
	}

	/**
	 * Creates an instance of the factory.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public HoldfastFactoryImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EObject create(EClass eClass) {
		switch (eClass.getClassifierID()) {
			case HoldfastPackage.MODEL: return createModel();
			case HoldfastPackage.PARAMETER: return createParameter();
			case HoldfastPackage.COMPONENT: return createComponent();
			case HoldfastPackage.DISTRIBUTION: return createDistribution();
			case HoldfastPackage.TEST_SCHEDULE: return createTestSchedule();
			case HoldfastPackage.COMMON_CAUSE_GROUP: return createCommonCauseGroup();
			case HoldfastPackage.LIBRARY: return createLibrary();
			case HoldfastPackage.FACTOR: return createFactor();
			case HoldfastPackage.BLOCK_DIAGRAM: return createBlockDiagram();
			case HoldfastPackage.PART: return createPart();
			case HoldfastPackage.SUBDIAGRAM: return createSubdiagram();
			case HoldfastPackage.COPIES: return createCopies();
			case HoldfastPackage.SERIES: return createSeries();
			case HoldfastPackage.PARALLEL: return createParallel();
			case HoldfastPackage.KOUT_OF_N: return createKOutOfN();
			case HoldfastPackage.STANDBY: return createStandby();
			case HoldfastPackage.NETWORK: return createNetwork();
			case HoldfastPackage.JUNCTION: return createJunction();
			case HoldfastPackage.LINK: return createLink();
			case HoldfastPackage.FAULT_TREE: return createFaultTree();
			case HoldfastPackage.GATE: return createGate();
			case HoldfastPackage.BASIC_EVENT: return createBasicEvent();
			case HoldfastPackage.UNDEVELOPED_EVENT: return createUndevelopedEvent();
			case HoldfastPackage.HOUSE_EVENT: return createHouseEvent();
			case HoldfastPackage.TRANSFER: return createTransfer();
			case HoldfastPackage.EVENT_COPIES: return createEventCopies();
			case HoldfastPackage.STATE_GRAPH: return createStateGraph();
			case HoldfastPackage.STATE: return createState();
			case HoldfastPackage.TRANSITION: return createTransition();
			case HoldfastPackage.STUDY: return createStudy();
			case HoldfastPackage.OPTION: return createOption();
			case HoldfastPackage.REQUIREMENT: return createRequirement();
			case HoldfastPackage.NOTE: return createNote();
			default:
				throw new IllegalArgumentException("The class '" + eClass.getName() + "' is not a valid classifier");
		}
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object createFromString(EDataType eDataType, String initialValue) {
		switch (eDataType.getClassifierID()) {
			case HoldfastPackage.DETECTION:
				return createDetectionFromString(eDataType, initialValue);
			case HoldfastPackage.COMMON_CAUSE_SPLIT:
				return createCommonCauseSplitFromString(eDataType, initialValue);
			case HoldfastPackage.COMMON_CAUSE_KIND:
				return createCommonCauseKindFromString(eDataType, initialValue);
			case HoldfastPackage.GATE_KIND:
				return createGateKindFromString(eDataType, initialValue);
			case HoldfastPackage.QUANTITY_TEXT:
				return createQuantityTextFromString(eDataType, initialValue);
			default:
				throw new IllegalArgumentException("The datatype '" + eDataType.getName() + "' is not a valid classifier");
		}
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String convertToString(EDataType eDataType, Object instanceValue) {
		switch (eDataType.getClassifierID()) {
			case HoldfastPackage.DETECTION:
				return convertDetectionToString(eDataType, instanceValue);
			case HoldfastPackage.COMMON_CAUSE_SPLIT:
				return convertCommonCauseSplitToString(eDataType, instanceValue);
			case HoldfastPackage.COMMON_CAUSE_KIND:
				return convertCommonCauseKindToString(eDataType, instanceValue);
			case HoldfastPackage.GATE_KIND:
				return convertGateKindToString(eDataType, instanceValue);
			case HoldfastPackage.QUANTITY_TEXT:
				return convertQuantityTextToString(eDataType, instanceValue);
			default:
				throw new IllegalArgumentException("The datatype '" + eDataType.getName() + "' is not a valid classifier");
		}
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Model createModel() {
		ModelImpl model = new ModelImpl();
		return model;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Parameter createParameter() {
		ParameterImpl parameter = new ParameterImpl();
		return parameter;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Component createComponent() {
		ComponentImpl component = new ComponentImpl();
		return component;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Distribution createDistribution() {
		DistributionImpl distribution = new DistributionImpl();
		return distribution;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public TestSchedule createTestSchedule() {
		TestScheduleImpl testSchedule = new TestScheduleImpl();
		return testSchedule;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public CommonCauseGroup createCommonCauseGroup() {
		CommonCauseGroupImpl commonCauseGroup = new CommonCauseGroupImpl();
		return commonCauseGroup;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Library createLibrary() {
		LibraryImpl library = new LibraryImpl();
		return library;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Factor createFactor() {
		FactorImpl factor = new FactorImpl();
		return factor;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public BlockDiagram createBlockDiagram() {
		BlockDiagramImpl blockDiagram = new BlockDiagramImpl();
		return blockDiagram;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Part createPart() {
		PartImpl part = new PartImpl();
		return part;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Subdiagram createSubdiagram() {
		SubdiagramImpl subdiagram = new SubdiagramImpl();
		return subdiagram;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Copies createCopies() {
		CopiesImpl copies = new CopiesImpl();
		return copies;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Series createSeries() {
		SeriesImpl series = new SeriesImpl();
		return series;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Parallel createParallel() {
		ParallelImpl parallel = new ParallelImpl();
		return parallel;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public KOutOfN createKOutOfN() {
		KOutOfNImpl kOutOfN = new KOutOfNImpl();
		return kOutOfN;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Standby createStandby() {
		StandbyImpl standby = new StandbyImpl();
		return standby;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Network createNetwork() {
		NetworkImpl network = new NetworkImpl();
		return network;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Junction createJunction() {
		JunctionImpl junction = new JunctionImpl();
		return junction;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Link createLink() {
		LinkImpl link = new LinkImpl();
		return link;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public FaultTree createFaultTree() {
		FaultTreeImpl faultTree = new FaultTreeImpl();
		return faultTree;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Gate createGate() {
		GateImpl gate = new GateImpl();
		return gate;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public BasicEvent createBasicEvent() {
		BasicEventImpl basicEvent = new BasicEventImpl();
		return basicEvent;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public UndevelopedEvent createUndevelopedEvent() {
		UndevelopedEventImpl undevelopedEvent = new UndevelopedEventImpl();
		return undevelopedEvent;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public HouseEvent createHouseEvent() {
		HouseEventImpl houseEvent = new HouseEventImpl();
		return houseEvent;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Transfer createTransfer() {
		TransferImpl transfer = new TransferImpl();
		return transfer;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EventCopies createEventCopies() {
		EventCopiesImpl eventCopies = new EventCopiesImpl();
		return eventCopies;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public StateGraph createStateGraph() {
		StateGraphImpl stateGraph = new StateGraphImpl();
		return stateGraph;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public State createState() {
		StateImpl state = new StateImpl();
		return state;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Transition createTransition() {
		TransitionImpl transition = new TransitionImpl();
		return transition;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Study createStudy() {
		StudyImpl study = new StudyImpl();
		return study;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Option createOption() {
		OptionImpl option = new OptionImpl();
		return option;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Requirement createRequirement() {
		RequirementImpl requirement = new RequirementImpl();
		return requirement;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Note createNote() {
		NoteImpl note = new NoteImpl();
		return note;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Detection createDetectionFromString(EDataType eDataType, String initialValue) {
		Detection result = Detection.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertDetectionToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public CommonCauseSplit createCommonCauseSplitFromString(EDataType eDataType, String initialValue) {
		CommonCauseSplit result = CommonCauseSplit.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertCommonCauseSplitToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public CommonCauseKind createCommonCauseKindFromString(EDataType eDataType, String initialValue) {
		CommonCauseKind result = CommonCauseKind.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertCommonCauseKindToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public GateKind createGateKindFromString(EDataType eDataType, String initialValue) {
		GateKind result = GateKind.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertGateKindToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String createQuantityTextFromString(EDataType eDataType, String initialValue) {
		return (String)super.createFromString(eDataType, initialValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertQuantityTextToString(EDataType eDataType, Object instanceValue) {
		return super.convertToString(eDataType, instanceValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public HoldfastPackage getHoldfastPackage() {
		return (HoldfastPackage)getEPackage();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @deprecated
	 * @generated
	 */
	@Deprecated
	public static HoldfastPackage getPackage() {
		return HoldfastPackage.eINSTANCE;
	}

} //HoldfastFactoryImpl
